title: Automata and scanners
starters: [c, java, python]
appendices: [submitting]
hunt: true
groups:
  - {name: nfa, phase: nfa, tests: tests/expressions, points: 10}
  - {name: dfa, phase: dfa, tests: tests/expressions, points: 12}
  - {name: min-dfa, phase: min-dfa, tests: tests/expressions, points: 13}
  - {name: scan, phase: scan, tests: tests/scan, points: 15}
  - {name: nfa-hidden, phase: nfa, tests: tests/expressions-hidden, points: 10, hidden: true}
  - {name: dfa-hidden, phase: dfa, tests: tests/expressions-hidden, points: 12, hidden: true}
  - {name: min-dfa-hidden, phase: min-dfa, tests: tests/expressions-hidden, points: 13, hidden: true}
  - {name: scan-hidden, phase: scan, tests: tests/scan-hidden, points: 15, hidden: true}
