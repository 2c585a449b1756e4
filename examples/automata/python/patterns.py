"""Regular expressions, and a recursive-descent parser for them."""

from typing import NamedTuple


class Characters(NamedTuple):
    """One of the listed characters or, if negated, any but those."""

    listed: frozenset[str]
    negated: bool = False


class Sequence(NamedTuple):
    parts: list["Pattern"]


class Choice(NamedTuple):
    options: list["Pattern"]


class Repeat(NamedTuple):
    body: "Pattern"
    least: int
    most: int | None


Pattern = Characters | Sequence | Choice | Repeat

BOUNDS = {"*": (0, None), "+": (1, None), "?": (0, 1)}


def parse_pattern(text: str, definitions: dict[str, Pattern]) -> tuple[Pattern, str]:
    """Returns the pattern at the start of the text, and what follows it."""
    parser = Parser(text + "\n", definitions)
    return parser.choice(), text[parser.position :]


class Parser:
    def __init__(self, text: str, definitions: dict[str, Pattern]) -> None:
        self.text = text
        self.definitions = definitions
        self.position = 0

    def peek(self, ahead: int = 0) -> str:
        return self.text[self.position + ahead]

    def take(self) -> str:
        self.position += 1
        return self.peek(-1)

    def accept(self, character: str) -> bool:
        found = self.peek() == character
        if found:
            self.take()
        return found

    def take_until(self, closer: str) -> str:
        start, self.position = self.position, self.text.index(closer, self.position) + 1
        return self.text[start : self.position - 1]

    def choice(self) -> Pattern:
        options = [self.sequence()]
        while self.accept("|"):
            options.append(self.sequence())
        return Choice(options)

    def sequence(self) -> Pattern:
        parts = []
        while self.peek() not in "|) \t\n":
            parts.append(self.repetition())
        return Sequence(parts)

    def repetition(self) -> Pattern:
        pattern = self.atom()
        while True:
            if self.peek() in BOUNDS:
                pattern = Repeat(pattern, *BOUNDS[self.take()])
            elif self.peek() == "{" and self.peek(1).isdigit():
                self.take()
                counts = self.take_until("}").split(",")
                pattern = Repeat(pattern, int(counts[0]), int(counts[-1]) if counts[-1] else None)
            else:
                return pattern

    def atom(self) -> Pattern:
        if self.accept("("):
            inner = self.choice()
            self.take()
            return inner
        if self.accept("["):
            return self.character_class()
        if self.accept('"'):
            parts: list[Pattern] = []
            while not self.accept('"'):
                parts.append(Characters(frozenset(self.character())))
            return Sequence(parts)
        if self.accept("{"):
            return self.definitions[self.take_until("}")]
        if self.accept("."):
            return Characters(frozenset("\n"), negated=True)
        if self.accept("ε"):
            return Sequence([])
        return Characters(frozenset(self.character()))

    def character_class(self) -> Pattern:
        negated = self.accept("^")
        listed: set[str] = set()
        while not self.accept("]"):
            low = high = self.character()
            if self.peek(1) != "]" and self.accept("-"):
                high = self.character()
            listed.update(map(chr, range(ord(low), ord(high) + 1)))
        return Characters(frozenset(listed), negated)

    def character(self) -> str:
        if not self.accept("\\"):
            return self.take()
        if self.accept("x"):
            return chr(int(self.take() + self.take(), 16))
        escaped = self.take()
        return {"n": "\n", "t": "\t"}.get(escaped, escaped)
