"""LR tables, all made from the LR(1) item sets, and the shift-reduce parser."""

from typing import NamedTuple

from grammar import END, Grammar, Right, spell

# No symbol has a space in it, so this name is free.
TOP = "the start"
START = 100


class Item(NamedTuple):
    left: str
    before: Right
    after: Right
    lookahead: str


class Action(NamedTuple):
    verb: str
    state: int = 0
    left: str = ""
    right: Right = ()

    def __str__(self) -> str:
        if self.verb == "reduce":
            return f"reduce {self.left} -> {spell(self.right)}"
        return self.verb if self.verb == "accept" else f"{self.verb} {self.state}"


Table = dict[tuple[int, str], set[Action]]


def closure(grammar: Grammar, kernel: frozenset[Item]) -> set[Item]:
    items, pending = set(kernel), list(kernel)
    while pending:
        item = pending.pop()
        if item.after and item.after[0] in grammar.rules:
            for lookahead in grammar.first_of(item.after[1:], [item.lookahead]):
                new = {Item(item.after[0], (), right, lookahead)
                       for right in grammar.rules[item.after[0]]} - items
                items |= new
                pending += new
    return items


def table(grammar: Grammar, method: str) -> Table:
    """Explores depth first. For all but lr1, states with one core get one number."""
    numbers: dict[frozenset[Item], int] = {}

    def number(kernel: frozenset[Item]) -> int:
        key = kernel if method == "lr1" else frozenset(i._replace(lookahead="") for i in kernel)
        return numbers.setdefault(key, START + 7 * len(numbers))

    def reduces_on(item: Item) -> set[str]:
        if method == "lr0":
            return grammar.terminals | {END}
        return grammar.follow[item.left] if method == "slr" else {item.lookahead}

    cells: Table = {}
    pending = [frozenset([Item(TOP, (), (grammar.start,), END)])]
    seen = set(pending)
    while pending:
        state = number(pending[-1])
        moved: dict[str, set[Item]] = {}
        for item in closure(grammar, pending.pop()):
            if item.after:
                advanced = item._replace(before=item.before + item.after[:1], after=item.after[1:])
                moved.setdefault(item.after[0], set()).add(advanced)
            elif item.left == TOP:
                cells.setdefault((state, END), set()).add(Action("accept"))
            else:
                for lookahead in reduces_on(item):
                    reduction = Action("reduce", left=item.left, right=item.before)
                    cells.setdefault((state, lookahead), set()).add(reduction)
        for symbol in sorted(moved):
            kernel = frozenset(moved[symbol])
            verb = "goto" if symbol in grammar.rules else "shift"
            cells.setdefault((state, symbol), set()).add(Action(verb, number(kernel)))
            if kernel not in seen:
                seen.add(kernel)
                pending.append(kernel)
    return cells


def show(cells: Table) -> list[str]:
    entries = [f"{state} {symbol} {action}"
               for (state, symbol), actions in cells.items() for action in actions]
    return [f"start {START}", *sorted(entries, reverse=True)]


def parse(grammar: Grammar, words: list[str]) -> list[str]:
    cells = table(grammar, "lalr")
    states, rest, steps = [START], [END, *reversed(words)], []
    while (states[-1], rest[-1]) in cells:
        (action,) = cells[states[-1], rest[-1]]
        steps.append(str(action))
        if action.verb == "accept":
            return steps
        if action.verb == "shift":
            rest.pop()
        else:
            del states[len(states) - len(action.right):]
            (action,) = cells[states[-1], action.left]
        states.append(action.state)
    return [*steps, "error"]
