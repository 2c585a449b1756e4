title: C-Minus 2, the parser
starters: [c, java, python]
appendices: [submitting, languages/cminus]
hunt: true
groups:
  - {name: trees, phase: ast, tests: tests/trees, points: 35}
  - {name: errors, phase: ast, tests: tests/errors, points: 10}
  - {name: trees-hidden, phase: ast, tests: tests/trees-hidden, points: 35, hidden: true}
  - {name: errors-hidden, phase: ast, tests: tests/errors-hidden, points: 20, hidden: true}
