title: Top-down parsing
starters: [c, java, python]
appendices: [plain-grammars, submitting]
hunt: true
groups:
  - {name: first, phase: first, tests: tests/grammars, points: 7}
  - {name: follow, phase: follow, tests: tests/grammars, points: 8}
  - {name: table, phase: ll1, tests: tests/grammars, points: 10}
  - {name: parse, phase: parse, options: [--method, ll1], tests: tests/parse, points: 9}
  - {name: recursion, phase: remove-left-recursion, tests: tests/recursion, points: 9}
  - {name: factoring, phase: left-factor, tests: tests/factoring, points: 7}
  - {name: first-hidden, phase: first, tests: tests/grammars-hidden, points: 7, hidden: true}
  - {name: follow-hidden, phase: follow, tests: tests/grammars-hidden, points: 8, hidden: true}
  - {name: table-hidden, phase: ll1, tests: tests/grammars-hidden, points: 10, hidden: true}
  - name: parse-hidden
    phase: parse
    options: [--method, ll1]
    tests: tests/parse-hidden
    points: 9
    hidden: true
  - name: recursion-hidden
    phase: remove-left-recursion
    tests: tests/recursion-hidden
    points: 9
    hidden: true
  - {name: factoring-hidden, phase: left-factor, tests: tests/factoring-hidden, points: 7, hidden: true}
