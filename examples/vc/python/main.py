"""A VC compiler. The grader calls: run tokens|ast|check|jvm FILE.vc"""

import sys

from checker import check
from codegen import generate
from errors import CompileError
from parsing import parse
from printer import show_program
from scanner import scan


def run_phase(phase: str, text: str) -> None:
    if phase == "tokens":
        for token in scan(text):
            if token.kind != "end":
                print(f"{token.line}:{token.column} {token.kind} {token.text}")
    elif phase == "ast":
        print(show_program(parse(text)))
    else:
        program = parse(text)
        check(program)
        if phase == "jvm":
            print(generate(program))


def main(arguments: list[str]) -> int:
    if len(arguments) != 2 or arguments[0] not in ("tokens", "ast", "check", "jvm"):
        print("usage: run tokens|ast|check|jvm FILE.vc", file=sys.stderr)
        return 2
    phase, path = arguments
    # This skips a byte-order mark, and turns every line end into "\n".
    with open(path, encoding="utf-8-sig", errors="replace") as file:
        text = file.read()
    try:
        run_phase(phase, text)
    except CompileError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    # Each pair of parentheses is a dozen calls of the parser.
    sys.setrecursionlimit(100_000)
    sys.exit(main(sys.argv[1:]))
