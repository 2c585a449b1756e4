"""Context-free grammars, and the form of their files."""

from typing import NamedTuple

EMPTY = "ε"
END = "$"

Symbols = tuple[str, ...]
Rules = dict[str, list[Symbols]]


def show_right(right: Symbols) -> str:
    return " ".join(right) or EMPTY


class Production(NamedTuple):
    left: str
    right: Symbols

    def __str__(self) -> str:
        return f"{self.left} -> {show_right(self.right)}"


class Grammar(NamedTuple):
    """Each nonterminal's alternatives. The first nonterminal is the start symbol."""

    rules: Rules

    @property
    def start(self) -> str:
        return next(iter(self.rules))

    def productions(self) -> list[Production]:
        return [Production(left, right) for left in self.rules for right in self.rules[left]]

    def terminals(self) -> set[str]:
        return {symbol for each in self.productions() for symbol in each.right} - self.rules.keys()

    def unused_name(self, base: str) -> str:
        used = self.terminals() | self.rules.keys()
        while base in used:
            base += "'"
        return base

    def __str__(self) -> str:
        return "\n".join(
            f"{left} -> {' | '.join(map(show_right, alternatives))}"
            for left, alternatives in self.rules.items()
        )


def read_grammar(text: str) -> Grammar:
    rules: Rules = {}
    for left, _, *words in filter(None, map(str.split, text.splitlines())):
        alternatives: list[Symbols] = [()]
        for word in words:
            if word == "|":
                alternatives.append(())
            elif word != EMPTY:
                alternatives[-1] += (word,)
        rules.setdefault(left, []).extend(alternatives)
    return Grammar(rules)
