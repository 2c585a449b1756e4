"""The LL(1) table and its parser."""

from grammar import END, Grammar, Right, spell


def table(grammar: Grammar) -> dict[tuple[str, str], list[Right]]:
    cells: dict[tuple[str, str], list[Right]] = {}
    for left, right in grammar.productions:
        for lookahead in grammar.first_of(right, grammar.follow[left]):
            cells.setdefault((left, lookahead), []).append(right)
    return cells


def parse(grammar: Grammar, words: list[str]) -> list[str]:
    cells = table(grammar)
    stack, rest, steps = [END, grammar.start], [END, *reversed(words)], []
    while True:
        top = stack.pop()
        if (top, rest[-1]) in cells:
            right = cells[top, rest[-1]][0]
            steps.append(f"expand {top} -> {spell(right)}")
            stack += reversed(right)
        elif top != rest[-1]:
            return [*steps, "error"]
        elif top == END:
            return [*steps, "accept"]
        else:
            steps.append(f"match {rest.pop()}")
