title: Bottom-up parsing
starters: [c, java, python]
appendices: [plain-grammars, submitting]
hunt: true
groups:
  - {name: lr0, phase: lr0, tests: tests/grammars, points: 8}
  - {name: slr, phase: slr, tests: tests/grammars, points: 8}
  - {name: lr1, phase: lr1, tests: tests/grammars, points: 10}
  - {name: lalr, phase: lalr, tests: tests/grammars, points: 10}
  - {name: classify, phase: classify, tests: tests/grammars, points: 6}
  - {name: parse, phase: parse, options: [--method, lalr], tests: tests/parse, points: 8}
  - {name: lr0-hidden, phase: lr0, tests: tests/grammars-hidden, points: 8, hidden: true}
  - {name: slr-hidden, phase: slr, tests: tests/grammars-hidden, points: 8, hidden: true}
  - {name: lr1-hidden, phase: lr1, tests: tests/grammars-hidden, points: 10, hidden: true}
  - {name: lalr-hidden, phase: lalr, tests: tests/grammars-hidden, points: 10, hidden: true}
  - {name: classify-hidden, phase: classify, tests: tests/grammars-hidden, points: 6, hidden: true}
  - name: parse-hidden
    phase: parse
    options: [--method, lalr]
    tests: tests/parse-hidden
    points: 8
    hidden: true
