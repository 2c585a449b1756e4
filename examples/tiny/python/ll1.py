"""A grammar to its LL(1) table."""

EMPTY = "ε"
Rule = tuple[str, list[str]]
Sets = dict[str, set[str]]


def read_rules(text: str) -> list[Rule]:
    rules: list[Rule] = []
    for line in filter(str.strip, text.splitlines()):
        left, _arrow, *words = line.split()
        rules.append((left, []))
        for word in words:
            if word == "|":
                rules.append((left, []))
            elif word != EMPTY:
                rules[-1][1].append(word)
    return rules


def first_of(symbols: list[str], first: Sets) -> set[str]:
    result: set[str] = set()
    for symbol in symbols:
        starts = first.get(symbol, {symbol})
        result |= starts - {EMPTY}
        if EMPTY not in starts:
            return result
    return result | {EMPTY}


def lookaheads(symbols: list[str], first: Sets, after: set[str]) -> set[str]:
    starts = first_of(symbols, first)
    return (starts - {EMPTY}) | after if EMPTY in starts else starts


def table(text: str) -> list[str]:
    rules = read_rules(text)
    first: Sets = {left: set() for left, _ in rules}
    follow: Sets = {left: set() for left, _ in rules}
    follow[rules[0][0]].add("$")
    size = -1
    while size < (size := sum(map(len, [*first.values(), *follow.values()]))):
        for left, right in rules:
            first[left] |= first_of(right, first)
            for place, symbol in enumerate(right):
                if symbol in follow:
                    follow[symbol] |= lookaheads(right[place + 1 :], first, follow[left])
    return [
        f"{left} {terminal} -> {' '.join(right) or EMPTY}"
        for left, right in rules
        for terminal in sorted(lookaheads(right, first, follow[left]))
    ]
