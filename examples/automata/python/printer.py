"""Prints an automaton, with one class for all the characters that lead to the same state."""

from collections.abc import Iterable

from automaton import EMPTY, OTHER, Automaton


def show(automaton: Automaton) -> str:
    lines = ["start q0", " ".join(["accept", *[f"q{state}" for state in automaton.accepting]])]
    for state, moves in enumerate(automaton.moves):
        symbols_to: dict[int, set[str]] = {}
        for symbol, targets in moves.items():
            for target in targets:
                symbols_to.setdefault(target, set()).add(symbol)
        for target, symbols in symbols_to.items():
            for label in labels(symbols, automaton.alphabet):
                lines.append(f"q{state} {label} q{target}")
    return "\n".join(lines)


def labels(symbols: set[str], alphabet: frozenset[str]) -> list[str]:
    if EMPTY in symbols:
        return ["ε", *labels(symbols - {EMPTY}, alphabet)]
    if OTHER not in symbols:
        return [f"[{spell(symbols)}]"] if symbols else []
    excluded = alphabet - symbols
    # A class cannot be empty, so "any character" takes two lines.
    return [f"[^{spell(excluded)}]"] if excluded else [r"[^\n]", r"\n"]


def spell(characters: Iterable[str]) -> str:
    return "".join(map(escape, sorted(characters)))


def escape(character: str) -> str:
    if character.isalnum() or ord(character) > 0xFF:
        return character
    return f"\\x{ord(character):02x}"
