"""Thompson's construction, the subset construction, and Moore's minimisation."""

from collections.abc import Iterable
from dataclasses import dataclass

from expression import Chars, Tree

# Stands for every character that the expression never mentions.
OTHER = ""


class Nfa:
    def __init__(self) -> None:
        self.edges: list[list[tuple[Chars | None, int]]] = []

    def add(self, tree: Tree) -> tuple[int, int]:
        """Builds a fragment, and returns its first and last states."""
        start, end = len(self.edges) + 1, len(self.edges)
        self.edges += [[], []]
        if isinstance(tree, Chars):
            self.edges[start].append((tree, end))
            return start, end
        fragments = [self.add(operand) for operand in tree.operands]
        if tree.operator == ".":
            chain = [start, *(state for fragment in fragments for state in fragment), end]
            links = list(zip(chain[::2], chain[1::2]))
        else:
            links = [link for first, last in fragments for link in ((start, first), (last, end))]
        if tree.operator == "*":
            links += [(start, end), (fragments[0][1], fragments[0][0])]
        for source, target in links:
            self.edges[source].append((None, target))
        return start, end

    def closure(self, states: Iterable[int]) -> frozenset[int]:
        found = set(states)
        pending = list(found)
        while pending:
            for label, target in self.edges[pending.pop()]:
                if label is None and target not in found:
                    found.add(target)
                    pending.append(target)
        return frozenset(found)

    def step(self, states: frozenset[int], char: str) -> frozenset[int]:
        edges = (edge for state in states for edge in self.edges[state])
        return self.closure(target for label, target in edges if label and label.has(char))


@dataclass
class Dfa:
    """Complete, so it has a trap state if it needs one. It starts in state 0."""

    columns: list[str]
    rows: list[list[int]]
    accepting: list[bool]


def determinise(nfa: Nfa, start: int, end: int) -> Dfa:
    labels = [label for edges in nfa.edges for label, _ in edges if label]
    columns = [OTHER, *sorted({char for label in labels for char in label.listed}, reverse=True)]
    subsets = [nfa.closure([start])]
    numbers = {subsets[0]: 0}
    rows = []
    for subset in subsets:
        targets = [nfa.step(subset, char) for char in columns]
        for target in targets:
            if target not in numbers:
                numbers[target] = len(subsets)
                subsets.append(target)
        rows.append([numbers[target] for target in targets])
    return Dfa(columns, rows, [end in subset for subset in subsets])


def minimise(dfa: Dfa) -> Dfa:
    blocks = [int(accepts) for accepts in dfa.accepting]
    while True:
        numbers: dict[tuple[int, ...], int] = {}
        signatures = [(own, *(blocks[t] for t in row)) for own, row in zip(blocks, dfa.rows)]
        finer = [numbers.setdefault(signature, len(numbers)) for signature in signatures]
        if finer == blocks:
            break
        blocks = finer
    members = [blocks.index(block) for block in range(len(numbers))]
    rows = [[blocks[target] for target in dfa.rows[member]] for member in members]
    return Dfa(dfa.columns, rows, [dfa.accepting[member] for member in members])


def show_chars(chars: Chars) -> str:
    listed = "".join(f"\\x{ord(c):02x}" if ord(c) < 256 else c for c in sorted(chars.listed))
    return f"[{'^' if chars.negated else ''}{listed}]"


def show_nfa(nfa: Nfa, start: int, end: int) -> list[str]:
    lines = [f"start n{start}", f"accept n{end}"]
    for state, edges in enumerate(nfa.edges):
        lines += [f"n{state} {show_chars(label) if label else 'ε'} n{to}" for label, to in edges]
    return lines


def show_dfa(dfa: Dfa) -> list[str]:
    def name(state: int) -> str:
        return f"q{len(dfa.rows) - state}"

    labels = [Chars(frozenset(dfa.columns[1:]), negated=True)]
    labels += [Chars(frozenset(char)) for char in dfa.columns[1:]]
    accepting = [name(state) for state, accepts in enumerate(dfa.accepting) if accepts]
    lines = [f"start {name(0)}", " ".join(["accept", *accepting])]
    for state, row in enumerate(dfa.rows):
        for label, target in zip(labels, row):
            if label.listed:
                lines.append(f"{name(state)} {show_chars(label)} {name(target)}")
    return lines
