"""FIRST and FOLLOW, each grown until nothing changes."""

from grammar import EMPTY, END, Grammar, Symbols


class Sets:
    def __init__(self, grammar: Grammar) -> None:
        self.productions = grammar.productions()
        self.first: dict[str, set[str]] = {name: set() for name in grammar.rules}
        self.follow: dict[str, set[str]] = {name: set() for name in grammar.rules}
        self.follow[grammar.start].add(END)
        while self.grow_first():
            pass
        while self.grow_follow():
            pass

    def first_of(self, symbols: Symbols) -> set[str]:
        found: set[str] = set()
        for symbol in symbols:
            first = self.first.get(symbol, {symbol})
            found |= first - {EMPTY}
            if EMPTY not in first:
                return found
        return found | {EMPTY}

    def lookaheads(self, symbols: Symbols, after: set[str]) -> set[str]:
        """What can come first when one of `after` follows the symbols."""
        first = self.first_of(symbols)
        return first - {EMPTY} | after if EMPTY in first else first

    def grow_first(self) -> bool:
        grew = False
        for left, right in self.productions:
            grew |= grow(self.first[left], self.first_of(right))
        return grew

    def grow_follow(self) -> bool:
        grew = False
        for left, right in self.productions:
            for index, symbol in enumerate(right):
                if symbol in self.follow:
                    following = self.lookaheads(right[index + 1 :], self.follow[left])
                    grew |= grow(self.follow[symbol], following)
        return grew


def grow(members: set[str], more: set[str]) -> bool:
    """Adds to a set, and says whether that changed it."""
    before = len(members)
    members |= more
    return len(members) > before
