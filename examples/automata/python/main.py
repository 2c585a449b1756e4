"""Automata and scanners. The grader calls: run nfa|dfa|min-dfa FILE.re, or run scan FILE.l"""

import sys

from dfa import determinise, minimise
from nfa import thompson
from patterns import parse_pattern
from printer import show
from rules import read_rules
from scanner import scan


def main(arguments: list[str]) -> int:
    if len(arguments) != 2 or arguments[0] not in ("nfa", "dfa", "min-dfa", "scan"):
        print("usage: run nfa|dfa|min-dfa FILE.re, or run scan FILE.l", file=sys.stderr)
        return 2
    phase, path = arguments
    with open(path, encoding="utf-8") as file:
        text = file.read()
    if phase == "scan":
        for token in scan(read_rules(text), sys.stdin.buffer.read().decode("utf-8")):
            print(token)
        return 0
    pattern, _ = parse_pattern(text, {})
    automaton = thompson([pattern])
    if phase != "nfa":
        automaton = determinise(automaton)
    if phase == "min-dfa":
        automaton = minimise(automaton)
    print(show(automaton))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
