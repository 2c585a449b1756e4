"""A starting point. The grader calls: run PHASE FILE [OPTION...]"""

import sys
from typing import NoReturn


def reject(line: int, kind: str, message: str) -> NoReturn:
    """Rejects the input. The kind is lexical, syntax or semantic."""
    print(f"{line}: {kind} error: {message}", file=sys.stderr)
    sys.exit(1)


def main(phase: str, path: str) -> None:
    # This skips a byte-order mark, and turns every line end into "\n".
    with open(path, encoding="utf-8-sig", errors="replace") as file:
        text = file.read()

    # Your compiler goes here. Results go to standard output, and debug output to standard error.
    print(f"{phase}: read {len(text)} characters; this phase is not written yet", file=sys.stderr)
    sys.exit(2)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
