"""A TINY compiler, and an LL(1) table builder, written from the handout alone."""

import sys

from codegen import generate
from ll1 import table
from scanner import CompileError, scan
from syntax import parse, show


def main(phase: str, path: str) -> None:
    with open(path, encoding="utf-8-sig", errors="replace") as file:
        text = file.read()
    if phase == "tokens":
        for token in scan(text):
            print(f"{token.line}:{token.column} {token.kind} {token.text}")
    elif phase == "ast":
        print(show(parse(text)))
    elif phase == "tm":
        print("\n".join(generate(parse(text))))
    elif phase == "ll1":
        print("\n".join(table(text)))
    else:
        print(f"unknown phase {phase}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    sys.setrecursionlimit(20_000)
    try:
        main(sys.argv[1], sys.argv[2])
    except CompileError as error:
        print(error, file=sys.stderr)
        sys.exit(1)
