title: C-Minus 3, the checker
starters: [c, java, python]
appendices: [submitting, languages/cminus]
hunt: true
groups:
  - {name: rules, phase: check, tests: tests/rules, points: 30}
  - {name: scopes, phase: symbols, tests: tests/scopes, points: 10}
  - {name: rules-hidden, phase: check, tests: tests/rules-hidden, points: 50, hidden: true}
  - {name: scopes-hidden, phase: symbols, tests: tests/scopes-hidden, points: 10, hidden: true}
