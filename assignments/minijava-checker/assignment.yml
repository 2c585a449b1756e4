title: MiniJava 1, the checker
starters: [c, java, python]
appendices: [submitting, languages/minijava]
hunt: true
groups:
  - {name: rules, phase: check, tests: tests/rules, points: 35}
  - {name: scopes, phase: symbols, tests: tests/scopes, points: 10}
  - name: rules-hidden
    phase: check
    tests: tests/rules-hidden
    generate: {count: 30, seed: s429db8d069f8216b4a68ebb3, language: mj}
    points: 45
    hidden: true
  - name: scopes-hidden
    phase: symbols
    generate: {count: 10, seed: sc192ef7beb1c6155fdd796e5, language: mj}
    points: 10
    hidden: true
