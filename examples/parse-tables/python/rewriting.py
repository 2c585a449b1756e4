"""Rewritings that keep a grammar's language."""

from itertools import product

from grammar import EMPTY, Grammar, Rules, Symbols
from sets import Sets


def remove_left_recursion(grammar: Grammar) -> Grammar:
    """The textbook's algorithm, after the ε-rules that could hide a recursion have gone."""
    result = without_empty_rules(grammar)
    rules = result.rules
    order = list(rules)
    for index, name in enumerate(order):
        for earlier in order[:index]:
            rules[name] = substitute(rules[name], earlier, rules[earlier])
        tails = [right[1:] for right in rules[name] if right[:1] == (name,)]
        if tails:
            helper = result.unused_name(name)
            rules[name] = [(*right, helper) for right in rules[name] if right[:1] != (name,)]
            rules[helper] = [*[(*tail, helper) for tail in tails], ()]
    return result


def substitute(alternatives: list[Symbols], name: str, expansions: list[Symbols]) -> list[Symbols]:
    """Expands `name` wherever it comes first."""
    result: list[Symbols] = []
    for right in alternatives:
        result += [each + right[1:] for each in expansions] if right[:1] == (name,) else [right]
    return list(dict.fromkeys(result))


def without_empty_rules(grammar: Grammar) -> Grammar:
    """Only a new start symbol, which no right side uses, can derive the empty string."""
    first = Sets(grammar).first

    def forms(symbol: str) -> list[Symbols]:
        members = first.get(symbol, {symbol})
        kept: list[Symbols] = [(symbol,)] if members != {EMPTY} else []
        return [*kept, ()] if EMPTY in members else kept

    rules: Rules = {}
    if EMPTY in first[grammar.start]:
        rules[grammar.unused_name(grammar.start)] = forms(grammar.start)
    for left, right in grammar.productions():
        for choice in product(*map(forms, right)):
            shortened = tuple(symbol for form in choice for symbol in form)
            if shortened and shortened not in rules.setdefault(left, []):
                rules[left].append(shortened)
    return Grammar(rules)


def left_factor(grammar: Grammar) -> Grammar:
    result = Grammar(dict(grammar.rules))
    pending = list(result.rules)
    while pending:
        name = pending.pop()
        groups: dict[Symbols, list[Symbols]] = {}
        for right in result.rules[name]:
            groups.setdefault(right[:1], []).append(right)
        factored = []
        for group in groups.values():
            prefix = common_prefix(group)
            if len(group) > 1:
                helper = result.unused_name(name)
                result.rules[helper] = [right[len(prefix) :] for right in group]
                pending.append(helper)
                prefix += (helper,)
            factored.append(prefix)
        result.rules[name] = factored
    return result


def common_prefix(alternatives: list[Symbols]) -> Symbols:
    prefix = alternatives[0]
    while any(right[: len(prefix)] != prefix for right in alternatives):
        prefix = prefix[:-1]
    return prefix
