title: An optimiser
starters: [c, java, python]
appendices: [submitting, languages/tac, languages/flow]
hunt: true
groups:
  - name: keep
    phase: optimise
    tests: tests/keep
    expect: {files: {stdin: ".cases/*.in"}}
    points: 5
  - name: improve
    phase: optimise
    tests: tests/improve
    expect: {files: {stdin: ".cases/*.in"}}
    efficiency: {share: 1, within: 1}
    points: 45
  - name: keep-hidden
    phase: optimise
    tests: tests/keep-hidden
    expect: {files: {stdin: ".cases/*.in"}}
    generate: {count: 10, seed: s7a34354ed3dcf759c97b36a0, language: tac}
    points: 5
    hidden: true
  - name: improve-hidden
    phase: optimise
    tests: tests/improve-hidden
    expect: {files: {stdin: ".cases/*.in"}}
    efficiency: {share: 1, within: 1}
    points: 45
    hidden: true
