"""A finite automaton, whose states are numbers and whose start state is 0."""

from collections.abc import Iterable

# A symbol is one character, or one of these two.
EMPTY = "empty"
OTHER = "other"  # Stands for all the characters that are not in the alphabet.


class Automaton:
    def __init__(self, alphabet: frozenset[str]) -> None:
        self.alphabet = alphabet
        self.moves: list[dict[str, list[int]]] = []
        self.accepting: dict[int, int] = {}  # The number of the pattern that a state accepts.

    def add_state(self) -> int:
        self.moves.append({})
        return len(self.moves) - 1

    def add_move(self, source: int, symbol: str, target: int) -> None:
        self.moves[source].setdefault(symbol, []).append(target)

    def symbols(self) -> list[str]:
        return [*sorted(self.alphabet), OTHER]

    def closure(self, states: Iterable[int]) -> frozenset[int]:
        reached = set(states)
        pending = list(reached)
        while pending:
            for target in self.moves[pending.pop()].get(EMPTY, []):
                if target not in reached:
                    reached.add(target)
                    pending.append(target)
        return frozenset(reached)

    def step(self, states: frozenset[int], symbol: str) -> frozenset[int]:
        return self.closure(each for state in states for each in self.moves[state].get(symbol, []))

    def first_accepted(self, states: frozenset[int]) -> int | None:
        return min((self.accepting[each] for each in states & self.accepting.keys()), default=None)
