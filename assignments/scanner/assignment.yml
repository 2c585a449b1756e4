title: C-Minus 1, the scanner
starters: [c, java, python]
appendices: [submitting, languages/cminus]
hunt: true
groups:
  - {name: basics, phase: tokens, tests: tests/basics, points: 40, columns: true}
  - {name: corners, phase: tokens, tests: tests/corners, points: 60, columns: true, hidden: true}
