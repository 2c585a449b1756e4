"""The LR(0), SLR(1), LALR(1) and LR(1) tables. The start state is 0."""

from typing import NamedTuple

from grammar import END, Grammar, Production
from items import Automaton


class Move(NamedTuple):
    verb: str
    target: int

    def __str__(self) -> str:
        return f"{self.verb} s{self.target}"


class Reduce(NamedTuple):
    production: Production

    def __str__(self) -> str:
        return f"reduce {self.production}"


ACCEPT = "accept"

Table = dict[tuple[int, str], list[Move | Reduce | str]]


def table(grammar: Grammar, method: str) -> Table:
    automaton = Automaton(grammar, merge=method != "lr1")
    every_lookahead = grammar.terminals() | {END}
    cells: Table = {
        (state, symbol): [Move("goto" if symbol in grammar.rules else "shift", target)]
        for (state, symbol), target in automaton.moves.items()
    }
    for state, kernel in enumerate(automaton.kernels):
        for item, lookaheads in automaton.closure(kernel).items():
            if item.rest:
                continue
            if item.production == automaton.goal:
                cells.setdefault((state, END), []).append(ACCEPT)
                continue
            if method == "lr0":
                lookaheads = every_lookahead
            elif method == "slr":
                lookaheads = automaton.sets.follow[item.production.left]
            for lookahead in sorted(lookaheads):
                cells.setdefault((state, lookahead), []).append(Reduce(item.production))
    return cells
