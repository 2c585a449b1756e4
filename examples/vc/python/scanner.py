"""Splits text into tokens."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from errors import CompileError

KEYWORDS = "boolean break continue else float for if int return void while".split()
WORD_KINDS = {"true": "boolean", "false": "boolean"} | dict.fromkeys(KEYWORDS, "keyword")

# The first alternative that matches wins, so each comes before those that match a prefix of it.
TOKEN = re.compile(
    r"""
      (?P<blank>      [ \t\f\n]+ | //[^\n]* | /\*.*?\*/ )
    | (?P<float>      ([0-9]+\.[0-9]* | \.[0-9]+) ([eE][+-]?[0-9]+)? | [0-9]+[eE][+-]?[0-9]+ )
    | (?P<integer>    [0-9]+ )
    | (?P<identifier> [A-Za-z_][A-Za-z0-9_]* )
    | (?P<string>     "([^"\\\n] | \\[bfnrt'"\\])*" )
    | (?P<symbol>     [<>=!]=? | && | \|\| | /(?!\*) | [-+*(){}\[\],;] )
    """,
    re.VERBOSE | re.DOTALL,
)


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    column: int


def scan(text: str) -> Iterator[Token]:
    """Yields tokens on demand, so that a syntax error is found before a later lexical one."""
    position, line, line_start = 0, 1, 0
    while position < len(text):
        match = TOKEN.match(text, position)
        if match is None:
            raise CompileError(line, "lexical", describe_error(text[position]))
        kind, lexeme = str(match.lastgroup), match.group()
        if kind != "blank":
            yield Token(WORD_KINDS.get(lexeme, kind), lexeme, line, position - line_start + 1)
        elif "\n" in lexeme:
            line += lexeme.count("\n")
            line_start = position + lexeme.rindex("\n") + 1
        position = match.end()
    yield Token("end", "the end of the file", line, position - line_start + 1)


def describe_error(first: str) -> str:
    if first == "/":
        return "this comment is never closed"
    if first == '"':
        return "this string is not closed on its line, or has an unknown escape"
    return f"no token starts with {first!r}"
