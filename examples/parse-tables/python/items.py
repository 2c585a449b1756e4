"""The automaton whose states are sets of LR items."""

from typing import NamedTuple

from grammar import END, Grammar, Production, Symbols
from sets import Sets, grow


class Item(NamedTuple):
    production: Production
    dot: int

    @property
    def rest(self) -> Symbols:
        return self.production.right[self.dot :]


# Each item with its lookaheads.
State = dict[Item, set[str]]


class Automaton:
    """The canonical LR(1) states or, with `merge`, the LR(0) states with LALR(1) lookaheads."""

    def __init__(self, grammar: Grammar, merge: bool) -> None:
        self.grammar = grammar
        self.sets = Sets(grammar)
        self.merge = merge
        self.goal = Production(grammar.unused_name(grammar.start), (grammar.start,))
        self.kernels: list[State] = []
        self.moves: dict[tuple[int, str], int] = {}
        self.numbers: dict[frozenset[object], int] = {}
        self.pending: set[int] = set()
        self.enter({Item(self.goal, 0): {END}})
        while self.pending:
            self.explore(self.pending.pop())

    def enter(self, kernel: State) -> int:
        """Finds or adds the state. One that gains a lookahead must be explored again."""
        key = frozenset[object](
            item if self.merge else (item, frozenset(kernel[item])) for item in kernel
        )
        if key not in self.numbers:
            self.numbers[key] = len(self.kernels)
            self.kernels.append({item: set() for item in kernel})
        number = self.numbers[key]
        for item, lookaheads in kernel.items():
            if grow(self.kernels[number][item], lookaheads):
                self.pending.add(number)
        return number

    def explore(self, number: int) -> None:
        successors: dict[str, State] = {}
        for item, lookaheads in self.closure(self.kernels[number]).items():
            if item.rest:
                advanced = Item(item.production, item.dot + 1)
                successors.setdefault(item.rest[0], {})[advanced] = lookaheads
        for symbol, kernel in successors.items():
            self.moves[number, symbol] = self.enter(kernel)

    def closure(self, kernel: State) -> State:
        state = {item: set(lookaheads) for item, lookaheads in kernel.items()}
        pending = list(state)
        while pending:
            item = pending.pop()
            if item.rest and item.rest[0] in self.grammar.rules:
                lookaheads = self.sets.lookaheads(item.rest[1:], state[item])
                for right in self.grammar.rules[item.rest[0]]:
                    added = Item(Production(item.rest[0], right), 0)
                    if grow(state.setdefault(added, set()), lookaheads):
                        pending.append(added)
        return state
