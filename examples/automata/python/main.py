"""Automata and a scanner generator, written from the handout alone."""

import sys

from automata import Nfa, determinise, minimise, show_dfa, show_nfa
from expression import Parser
from scanner import Scanner


def main(phase: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        text = file.read()
    if phase == "scan":
        lines = Scanner(text).tokens(sys.stdin.buffer.read().decode())
    else:
        nfa = Nfa()
        start, end = nfa.add(Parser(text, {}).alternatives())
        if phase == "nfa":
            lines = show_nfa(nfa, start, end)
        else:
            dfa = determinise(nfa, start, end)
            lines = show_dfa(minimise(dfa) if phase == "min-dfa" else dfa)
    sys.stdout.buffer.write("".join(line + "\n" for line in lines).encode())


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
