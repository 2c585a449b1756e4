"""Answers to ll1-tables and lr-tables, written from the handouts alone."""

import sys

import bottom_up
import rewrite
import top_down
from grammar import EPSILON, Grammar, read, show, spell


def classify(grammar: Grammar) -> list[str]:
    widest = {"LL(1)": max(map(len, top_down.table(grammar).values()))}
    for name, method in ("LR(1)", "lr1"), ("LALR(1)", "lalr"), ("SLR(1)", "slr"), ("LR(0)", "lr0"):
        widest[name] = max(map(len, bottom_up.table(grammar, method).values()))
    return [f"{name}: {'yes' if entries == 1 else 'no'}" for name, entries in widest.items()]


def answer(phase: str, grammar: Grammar, options: list[str]) -> list[str]:
    if phase == "first":
        return [f"{a} : {' '.join(sorted(s or EPSILON for s in grammar.first[a]))}"
                for a in grammar.rules]
    if phase == "follow":
        return [f"{a} : {' '.join(sorted(grammar.follow[a]))}" for a in grammar.rules]
    if phase == "ll1":
        cells = sorted(top_down.table(grammar).items())
        return [f"{a} {t} -> {spell(right)}" for (a, t), rights in cells for right in rights]
    if phase == "remove-left-recursion":
        return show(rewrite.without_left_recursion(grammar))
    if phase == "left-factor":
        return show(rewrite.left_factored(grammar))
    if phase == "classify":
        return classify(grammar)
    if phase == "parse":
        parse = top_down.parse if options[-1] == "ll1" else bottom_up.parse
        return parse(grammar, sys.stdin.buffer.read().decode().split())
    return bottom_up.show(bottom_up.table(grammar, phase))


if __name__ == "__main__":
    with open(sys.argv[2], encoding="utf-8") as file:
        lines = answer(sys.argv[1], read(file.read()), sys.argv[3:])
    sys.stdout.buffer.write("".join(line + "\n" for line in lines).encode())
    if lines[-1] == "error":
        sys.exit("1: syntax error: no entry in the table")
