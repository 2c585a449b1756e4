"""Runs rules over a text, with a DFA for each start condition."""

from collections.abc import Iterator

from automaton import OTHER
from dfa import determinise
from nfa import thompson
from rules import Rule


class Matcher:
    """Finds matches of the rules that are active in one condition."""

    def __init__(self, rules: list[Rule], condition: str) -> None:
        self.rules = [rule for rule in rules if condition in rule.conditions]
        self.dfa = determinise(thompson([rule.pattern for rule in self.rules]))
        self.traps = {
            state
            for state, moves in enumerate(self.dfa.moves)
            if state not in self.dfa.accepting and all(each == [state] for each in moves.values())
        }

    def longest(self, text: str, start: int) -> tuple[Rule | None, int]:
        """The winning rule and the end of its match, or no rule and one character."""
        rule, end, state = None, start + 1, 0
        for position in range(start, len(text)):
            moves = self.dfa.moves[state]
            (state,) = moves.get(text[position], moves[OTHER])
            if state in self.traps:
                break
            if state in self.dfa.accepting:
                rule, end = self.rules[self.dfa.accepting[state]], position + 1
        return rule, end


def scan(rules: list[Rule], text: str) -> Iterator[str]:
    conditions = {"INITIAL"} | {rule.begins for rule in rules if rule.begins}
    matchers = {condition: Matcher(rules, condition) for condition in conditions}
    condition, position, line, line_start = "INITIAL", 0, 1, 0
    while position < len(text):
        rule, end = matchers[condition].longest(text, position)
        lexeme = text[position:end]
        if rule and rule.begins:
            condition = rule.begins
        if rule and rule.returns:
            shown = lexeme.replace("\n", "\\n")
            yield f"{line}:{position - line_start + 1} {rule.returns} {shown}"
        if "\n" in lexeme:
            line += lexeme.count("\n")
            line_start = position + lexeme.rindex("\n") + 1
        position = end
