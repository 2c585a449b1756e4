"""Reads the rules of a .l file."""

from typing import NamedTuple

from patterns import Pattern, parse_pattern


class Rule(NamedTuple):
    conditions: list[str]
    pattern: Pattern
    begins: str | None
    returns: str | None


def read_rules(text: str) -> list[Rule]:
    lines = [line for line in text.split("\n") if line.strip()]
    divider = lines.index("%%")
    definitions: dict[str, Pattern] = {}
    for line in lines[:divider]:
        name, rest = line.split(maxsplit=1)
        if name != "%x":
            definitions[name], _ = parse_pattern(rest, definitions)
    return [read_rule(line, definitions) for line in lines[divider + 1 :]]


def read_rule(line: str, definitions: dict[str, Pattern]) -> Rule:
    conditions = "INITIAL"
    if line.startswith("<"):
        conditions, line = line[1:].split(">", maxsplit=1)
    pattern, action = parse_pattern(line, definitions)
    begins = returns = None
    for statement in map(str.strip, action.split(";")):
        if statement.startswith("BEGIN"):
            begins = statement.removeprefix("BEGIN").strip("( )")
        elif statement.startswith("return"):
            returns = statement.removeprefix("return").strip()
    return Rule(conditions.split(","), pattern, begins, returns)
