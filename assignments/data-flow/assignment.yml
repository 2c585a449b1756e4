title: Data flow and register allocation
starters: [c, java, python]
appendices: [submitting, languages/tac, languages/flow]
hunt: true
groups:
  - {name: blocks, phase: blocks, tests: tests/graphs, points: 10}
  - {name: liveness, phase: liveness, tests: tests/graphs, points: 20}
  - name: registers
    phase: allocate
    options: [--registers, "3"]
    tests: tests/graphs
    efficiency: {share: 0.8, within: 1.25}
    points: 20
  - name: blocks-hidden
    phase: blocks
    generate: {count: 10, seed: s019ac0876f0b58ba22380288, language: tac}
    points: 10
    hidden: true
  - name: liveness-hidden
    phase: liveness
    generate: {count: 20, seed: sc6e6b11c559abaad2aa142f1, language: tac}
    points: 20
    hidden: true
  - name: registers-hidden
    phase: allocate
    options: [--registers, "3"]
    generate: {count: 20, seed: scbe0bcd70127c004e5ca6ac1, language: tac}
    efficiency: {share: 0.8, within: 1.25}
    points: 20
    hidden: true
