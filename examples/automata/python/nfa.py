"""Thompson's construction."""

from automaton import EMPTY, OTHER, Automaton
from patterns import Characters, Choice, Pattern, Repeat, Sequence


def thompson(patterns: list[Pattern]) -> Automaton:
    """One NFA for all the patterns, with an accepting state for each."""
    nfa = Automaton(mentioned(Choice(patterns)))
    start = nfa.add_state()
    for number, pattern in enumerate(patterns):
        nfa.accepting[extend(nfa, start, pattern)] = number
    return nfa


def mentioned(pattern: Pattern) -> frozenset[str]:
    match pattern:
        case Characters(listed):
            return listed
        case Repeat(body):
            return mentioned(body)
        case Sequence(inner) | Choice(inner):
            return frozenset[str]().union(*map(mentioned, inner))


def extend(nfa: Automaton, start: int, pattern: Pattern) -> int:
    """Adds paths that match the pattern, none leading back to `start`, and returns their end."""
    end = nfa.add_state()
    match pattern:
        case Characters(listed, negated):
            for symbol in sorted(nfa.alphabet - listed | {OTHER} if negated else listed):
                nfa.add_move(start, symbol, end)
        case Sequence(parts):
            for part in parts:
                start = extend(nfa, start, part)
            nfa.add_move(start, EMPTY, end)
        case Choice(options):
            for option in options:
                nfa.add_move(extend(nfa, start, option), EMPTY, end)
        case Repeat(body, least, most):
            for _ in range(least):
                start = extend(nfa, start, body)
            nfa.add_move(start, EMPTY, end)
            if most is None:
                nfa.add_move(extend(nfa, end, body), EMPTY, end)
            else:
                for _ in range(most - least):
                    start = extend(nfa, start, body)
                    nfa.add_move(start, EMPTY, end)
    return end
