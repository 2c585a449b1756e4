title: A compiler for TINY
starters: [c, java, python]
appendices: [submitting, languages/tiny, languages/tm]
limits: {seconds: 2, memoryMb: 256, totalSeconds: 60}
hunt: true
groups:
  - {name: tokens, phase: tokens, tests: tests/tokens, points: 10}
  - {name: ll1, phase: ll1, tests: tests/ll1, points: 10}
  - {name: ast, phase: ast, tests: tests/ast, points: 15}
  - {name: tm, phase: tm, tests: tests/tm, points: 15}
  - {name: tokens-hidden, phase: tokens, tests: tests/tokens-hidden, points: 10, hidden: true}
  - {name: ll1-hidden, phase: ll1, tests: tests/ll1-hidden, points: 10, hidden: true}
  - {name: ast-hidden, phase: ast, tests: tests/ast-hidden, points: 15, hidden: true}
  - {name: tm-hidden, phase: tm, tests: tests/tm-hidden, points: 15, hidden: true}
