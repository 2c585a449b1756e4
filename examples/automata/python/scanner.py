"""A scanner that simulates one NFA for all the rules of a lex file."""

from dataclasses import dataclass

from automata import Nfa
from expression import Parser, Tree


@dataclass
class Rule:
    conditions: list[str]
    start: int
    end: int
    enters: str | None
    kind: str | None


def word_after(keyword: str, action: str) -> str | None:
    words = action.translate(str.maketrans("();", "   ")).split()
    return words[words.index(keyword) + 1] if keyword in words else None


class Scanner:
    def __init__(self, text: str) -> None:
        lines = [line for line in text.split("\n") if line.strip()]
        definitions: dict[str, Tree] = {}
        for line in lines[:lines.index("%%")]:
            name, pattern = line.split(None, 1)
            if name != "%x":
                definitions[name] = Parser(pattern, definitions).alternatives()
        self.nfa = Nfa()
        self.rules = [self.rule(line, definitions) for line in lines[lines.index("%%") + 1:]]

    def rule(self, line: str, definitions: dict[str, Tree]) -> Rule:
        conditions, rest = line[1:].split(">", 1) if line[0] == "<" else ["INITIAL", line]
        parser = Parser(rest, definitions)
        start, end = self.nfa.add(parser.alternatives())
        enters, kind = word_after("BEGIN", parser.rest), word_after("return", parser.rest)
        return Rule(conditions.split(","), start, end, enters, kind)

    def longest(self, text: str, start: int, condition: str) -> tuple[Rule | None, int]:
        best: tuple[Rule | None, int] = None, start + 1
        states = self.nfa.closure(r.start for r in self.rules if condition in r.conditions)
        for at in range(start, len(text)):
            states = self.nfa.step(states, text[at])
            if not states:
                break
            best = next(((rule, at + 1) for rule in self.rules if rule.end in states), best)
        return best

    def tokens(self, text: str) -> list[str]:
        found = []
        start, condition = 0, "INITIAL"
        while start < len(text):
            rule, end = self.longest(text, start, condition)
            if rule and rule.kind:
                line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
                lexeme = text[start:end].replace("\n", "\\n")
                found.append(f"{line}:{column} {rule.kind} {lexeme}")
            if rule and rule.enters:
                condition = rule.enters
            start = end
        return found
