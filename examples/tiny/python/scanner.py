"""Text to tokens."""

import re
from collections.abc import Iterator

KEYWORDS = {"if", "then", "else", "end", "repeat", "until", "read", "write"}
PATTERN = re.compile(
    r"(?P<blank>[ \t\n]+|\{[^}]*\})"
    r"|(?P<identifier>[A-Za-z]+)"
    r"|(?P<integer>[0-9]+)"
    r"|(?P<symbol>:=|[-+*/=<();])"
)


class CompileError(Exception):
    def __init__(self, line: int, kind: str, message: str) -> None:
        super().__init__(f"{line}: {kind} error: {message}")


class Token:
    def __init__(self, kind: str, text: str, line: int, column: int) -> None:
        self.kind, self.text, self.line, self.column = kind, text, line, column


def scan(text: str) -> Iterator[Token]:
    at, line, line_start = 0, 1, 0
    while at < len(text):
        match = PATTERN.match(text, at)
        if not match:
            problem = "unclosed comment" if text[at] == "{" else f"stray {text[at]!r}"
            raise CompileError(line, "lexical", problem)
        lexeme = match.group()
        if match.lastgroup != "blank":
            kind = "keyword" if lexeme in KEYWORDS else str(match.lastgroup)
            yield Token(kind, lexeme, line, at - line_start + 1)
        elif "\n" in lexeme:
            line += lexeme.count("\n")
            line_start = at + lexeme.rindex("\n") + 1
        at = match.end()
