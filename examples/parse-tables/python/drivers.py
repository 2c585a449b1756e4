"""The two table-driven parsers. Each yields its steps, and needs a table with no conflict."""

from collections.abc import Iterator

import ll
import lr
from grammar import END


class Rejected(Exception):
    def __init__(self, lookahead: str) -> None:
        super().__init__(f"unexpected {lookahead}")


def top_down(table: ll.Table, start: str, sentence: list[str]) -> Iterator[str]:
    stack = [END, start]
    for lookahead in [*sentence, END]:
        while (top := stack.pop()) != lookahead:
            if (top, lookahead) not in table:
                raise Rejected(lookahead)
            (production,) = table[top, lookahead]
            stack.extend(reversed(production.right))
            yield f"expand {production}"
        yield "accept" if lookahead == END else f"match {lookahead}"


def bottom_up(table: lr.Table, sentence: list[str]) -> Iterator[str]:
    stack = [0]
    # A reduction puts its nonterminal in front of the input, so that a goto is like a shift.
    unread = [END, *reversed(sentence)]
    while unread:
        match table.get((stack[-1], unread[-1])):
            case [lr.Move(verb, target)]:
                stack.append(target)
                unread.pop()
                if verb == "shift":
                    yield verb
            case [lr.Reduce(production)]:
                del stack[len(stack) - len(production.right) :]
                unread.append(production.left)
                yield f"reduce {production}"
            case [lr.ACCEPT]:
                unread.pop()
                yield lr.ACCEPT
            case _:
                raise Rejected(unread[-1])
