"""Regular expressions as trees."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Chars:
    """The listed characters, or if negated, all the others."""

    listed: frozenset[str]
    negated: bool = False

    def has(self, char: str) -> bool:
        return (char in self.listed) != self.negated


@dataclass(frozen=True)
class Node:
    """An operator, '.' for concatenation, '|' or '*', and its operands."""

    operator: str
    operands: tuple[Tree, ...]


Tree = Chars | Node
EMPTY = Node(".", ())


def repeat(tree: Tree, low: int, high: int | None) -> Tree:
    rest = [Node("*", (tree,))] if high is None else [Node("|", (tree, EMPTY))] * (high - low)
    return Node(".", (tree,) * low + tuple(rest))


class Parser:
    """Reads one pattern, and stops at the blank or the line end after it."""

    def __init__(self, text: str, definitions: dict[str, Tree]) -> None:
        self.rest = text + "\n"
        self.definitions = definitions

    def take(self, count: int = 1) -> str:
        taken, self.rest = self.rest[:count], self.rest[count:]
        return taken

    def skip(self, char: str) -> bool:
        return self.rest.startswith(char) and self.take() == char

    def braces(self) -> str:
        return self.take(self.rest.index("}") + 1)[1:-1]

    def alternatives(self) -> Tree:
        options = [self.sequence()]
        while self.skip("|"):
            options.append(self.sequence())
        return Node("|", tuple(options))

    def sequence(self) -> Tree:
        parts = []
        while self.rest[0] not in " \t\n|)":
            parts.append(self.repetition())
        return Node(".", tuple(parts))

    def repetition(self) -> Tree:
        tree = self.atom()
        while True:
            if self.rest[0] in "*+?":
                mark = self.take()
                tree = repeat(tree, int(mark == "+"), 1 if mark == "?" else None)
            elif self.rest[0] == "{" and self.rest[1].isdigit():
                counts = self.braces().split(",")
                tree = repeat(tree, int(counts[0]), int(counts[-1]) if counts[-1] else None)
            else:
                return tree

    def atom(self) -> Tree:
        if self.skip("("):
            tree = self.alternatives()
            self.skip(")")
            return tree
        if self.skip('"'):
            parts = []
            while not self.skip('"'):
                parts.append(Chars(frozenset(self.char())))
            return Node(".", tuple(parts))
        if self.skip("["):
            return self.char_class()
        if self.skip("."):
            return Chars(frozenset("\n"), negated=True)
        if self.skip("ε"):
            return EMPTY
        if self.rest[0] == "{":
            return self.definitions[self.braces()]
        return Chars(frozenset(self.char()))

    def char_class(self) -> Chars:
        negated = self.skip("^")
        listed: set[str] = set()
        while not self.skip("]"):
            first = self.char()
            last = self.char() if self.rest[1] != "]" and self.skip("-") else first
            listed.update(map(chr, range(ord(first), ord(last) + 1)))
        return Chars(frozenset(listed), negated)

    def char(self) -> str:
        if not self.skip("\\"):
            return self.take()
        letter = self.take()
        if letter == "x":
            return chr(int(self.take(2), 16))
        return {"n": "\n", "t": "\t"}.get(letter, letter)
