"""Removal of left recursion, and left factoring."""

from collections.abc import Iterator
from itertools import count, product

from grammar import Grammar, Right, Rules


def fresh_names(grammar: Grammar) -> Iterator[str]:
    names = (f"New{number}" for number in count(1))
    return (name for name in names if name not in grammar.rules and name not in grammar.terminals)


def without_epsilon(grammar: Grammar) -> Rules:
    """The language without its empty string. A symbol that derives nothing else is dropped."""
    def choices(symbol: str) -> list[Right]:
        first = grammar.first.get(symbol, {symbol})
        kept: list[Right] = [(symbol,)] if first != {""} else []
        return [*kept, ()] if "" in first else kept

    rules: Rules = {}
    for left, right in grammar.productions:
        for parts in product(*map(choices, right)):
            variant = tuple(symbol for part in parts for symbol in part)
            if variant and variant not in rules.get(left, []):
                rules.setdefault(left, []).append(variant)
    return rules


def without_left_recursion(grammar: Grammar) -> Rules:
    names = fresh_names(grammar)
    rules = without_epsilon(grammar)
    order = list(rules)
    for i, left in enumerate(order):
        for earlier in order[:i]:
            rules[left] = [head + right[1:] for right in rules[left]
                           for head in (rules[earlier] if right[0] == earlier else [right[:1]])]
        tails = [right[1:] for right in rules[left] if right[0] == left]
        if tails:
            helper = next(names)
            rules[left] = [right + (helper,) for right in rules[left] if right[0] != left]
            rules[helper] = [*(tail + (helper,) for tail in tails), ()]
    top: list[Right] = [(grammar.start,)] if grammar.start in rules else []
    return {next(names): [*top, ()] if "" in grammar.first[grammar.start] else top, **rules}


def left_factored(grammar: Grammar) -> Rules:
    """Factors out one symbol at a time."""
    names = fresh_names(grammar)
    rules: Rules = {}
    pending = list(grammar.rules.items())
    for left, rights in pending:
        rules[left] = []
        for opening in dict.fromkeys(right[:1] for right in rights):
            group = [right for right in rights if right[:1] == opening]
            if len(group) == 1:
                rules[left] += group
            else:
                pending.append((next(names), [right[1:] for right in group]))
                rules[left].append(opening + (pending[-1][0],))
    return rules
