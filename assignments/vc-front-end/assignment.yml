title: VC 1, the front end
starters: [c, java, python]
appendices: [submitting, languages/vc]
hunt: true
groups:
  - {name: tokens, phase: tokens, tests: tests/tokens, points: 10}
  - {name: trees, phase: ast, tests: tests/trees, points: 15}
  - {name: rules, phase: check, tests: tests/rules, points: 15}
  - {name: tokens-hidden, phase: tokens, tests: tests/tokens-hidden, points: 15, hidden: true}
  - {name: trees-hidden, phase: ast, tests: tests/trees-hidden, points: 20, hidden: true}
  - {name: rules-hidden, phase: check, tests: tests/rules-hidden, points: 25, hidden: true}
