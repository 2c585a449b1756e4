"""LL and LR parsing. The grader calls: run PHASE FILE.bnf [--method ll1|lalr]"""

import sys
from collections.abc import Iterator

import drivers
import ll
import lr
from grammar import Grammar, read_grammar, show_right
from rewriting import left_factor, remove_left_recursion
from sets import Sets

LR_CLASSES = {"lr0": "LR(0)", "slr": "SLR(1)", "lalr": "LALR(1)", "lr1": "LR(1)"}


def answer(phase: list[str], grammar: Grammar) -> Iterator[str]:
    match phase:
        case ["first" | "follow" as which]:
            sets = Sets(grammar)
            for name, members in (sets.first if which == "first" else sets.follow).items():
                yield f"{name} : {' '.join(sorted(members))}"
        case ["ll1"]:
            for (name, lookahead), productions in ll.table(grammar).items():
                for production in productions:
                    yield f"{name} {lookahead} -> {show_right(production.right)}"
        case [method] if method in LR_CLASSES:
            yield "start s0"
            for (state, symbol), actions in lr.table(grammar, method).items():
                for action in actions:
                    yield f"s{state} {symbol} {action}"
        case ["classify"]:
            yield classification("LL(1)", ll.table(grammar))
            for method, name in LR_CLASSES.items():
                yield classification(name, lr.table(grammar, method))
        case ["parse", "--method", "ll1"]:
            yield from drivers.top_down(ll.table(grammar), grammar.start, sys.stdin.read().split())
        case ["parse", "--method", method] if method in LR_CLASSES:
            yield from drivers.bottom_up(lr.table(grammar, method), sys.stdin.read().split())
        case ["remove-left-recursion"]:
            yield str(remove_left_recursion(grammar))
        case ["left-factor"]:
            yield str(left_factor(grammar))
        case _:
            print(f"unknown phase: {' '.join(phase)}", file=sys.stderr)
            sys.exit(2)


def classification(name: str, table: ll.Table | lr.Table) -> str:
    return f"{name}: {'yes' if all(len(cell) == 1 for cell in table.values()) else 'no'}"


def main(phase: str, path: str, *options: str) -> int:
    with open(path, encoding="utf-8") as file:
        grammar = read_grammar(file.read())
    try:
        for line in answer([phase, *options], grammar):
            print(line)
    except drivers.Rejected as error:
        print("error")
        print(f"1: syntax error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
