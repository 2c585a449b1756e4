"""Grammars, with their FIRST and FOLLOW sets. In a set, the empty string stands for ε."""

from collections.abc import Iterable

EPSILON = "ε"
END = "$"

Right = tuple[str, ...]
Rules = dict[str, list[Right]]


class Grammar:
    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.start = next(iter(rules))
        self.productions = [(left, right) for left in rules for right in rules[left]]
        self.terminals = {s for _, right in self.productions for s in right if s not in rules}
        self.first: dict[str, set[str]] = {left: set() for left in rules}
        self.follow: dict[str, set[str]] = {left: set() for left in rules}
        self.follow[self.start].add(END)
        size = -1
        while size < (size := sum(map(len, [*self.first.values(), *self.follow.values()]))):
            for left, right in self.productions:
                self.first[left] |= self.first_of(right, {""})
                for i, symbol in enumerate(right):
                    if symbol in rules:
                        self.follow[symbol] |= self.first_of(right[i + 1:], self.follow[left])

    def first_of(self, symbols: Right, after: Iterable[str]) -> set[str]:
        """What can come first in the symbols, when one of `after` comes after them."""
        found: set[str] = set()
        for symbol in symbols:
            own = self.first.get(symbol, {symbol})
            found |= own - {""}
            if "" not in own:
                return found
        return found.union(after)


def read(text: str) -> Grammar:
    rules: Rules = {}
    for left, _, *words in (line.split() for line in text.splitlines() if line.strip()):
        rules[left] = [()]
        for word in words:
            if word == "|":
                rules[left].append(())
            elif word != EPSILON:
                rules[left][-1] += (word,)
    return Grammar(rules)


def spell(right: Right) -> str:
    return " ".join(right) or EPSILON


def show(rules: Rules) -> list[str]:
    return [f"{left} -> {' | '.join(map(spell, rights))}" for left, rights in rules.items()]
