"""The subset construction, and Moore's minimisation."""

from automaton import Automaton


def determinise(nfa: Automaton) -> Automaton:
    """The DFA has every move: the empty subset is its trap state."""
    dfa = Automaton(nfa.alphabet)
    start = nfa.closure([0])
    numbers = {start: dfa.add_state()}
    pending = [start]
    while pending:
        subset = pending.pop()
        accepted = nfa.first_accepted(subset)
        if accepted is not None:
            dfa.accepting[numbers[subset]] = accepted
        for symbol in nfa.symbols():
            target = nfa.step(subset, symbol)
            if target not in numbers:
                numbers[target] = dfa.add_state()
                pending.append(target)
            dfa.add_move(numbers[subset], symbol, numbers[target])
    return dfa


def minimise(dfa: Automaton) -> Automaton:
    group_of = equivalence_groups(dfa)
    minimal = Automaton(dfa.alphabet)
    for state, group in enumerate(group_of):
        # Groups are numbered in the order of their first members.
        if group == len(minimal.moves):
            minimal.add_state()
            for symbol, (target,) in dfa.moves[state].items():
                minimal.add_move(group, symbol, group_of[target])
            if state in dfa.accepting:
                minimal.accepting[group] = dfa.accepting[state]
    return minimal


def equivalence_groups(dfa: Automaton) -> list[int]:
    """Splits groups until all the members of each move to the same groups."""
    group_of = [dfa.accepting.get(state, -1) for state in range(len(dfa.moves))]
    while True:
        numbers: dict[tuple[int, ...], int] = {}
        refined = []
        for state, moves in enumerate(dfa.moves):
            behaviour = (group_of[state], *[group_of[target] for (target,) in moves.values()])
            refined.append(numbers.setdefault(behaviour, len(numbers)))
        if refined == group_of:
            return group_of
        group_of = refined
