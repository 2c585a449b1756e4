title: C-Minus 4, three-address code
starters: [c, java, python]
appendices: [submitting, languages/cminus, languages/tac]
hunt: true
groups:
  - {name: programs, phase: ir, tests: tests/programs, points: 50}
  - {name: programs-hidden, phase: ir, tests: tests/programs-hidden, points: 50, hidden: true}
