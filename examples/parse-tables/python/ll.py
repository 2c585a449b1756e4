"""The LL(1) table."""

from grammar import Grammar, Production
from sets import Sets

Table = dict[tuple[str, str], list[Production]]


def table(grammar: Grammar) -> Table:
    sets = Sets(grammar)
    cells: Table = {}
    for production in grammar.productions():
        for lookahead in sorted(sets.lookaheads(production.right, sets.follow[production.left])):
            cells.setdefault((production.left, lookahead), []).append(production)
    return cells
