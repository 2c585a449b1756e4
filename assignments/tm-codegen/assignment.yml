title: C-Minus 5, code for the TM
starters: [c, java, python]
appendices: [submitting, languages/cminus, languages/tm]
tmExtensions: false
hunt: true
groups:
  - {name: programs, phase: tm, tests: tests/programs, points: 40}
  - {name: speed, phase: tm, tests: tests/speed, points: 20, efficiency: {share: 0.5, within: 2.5}}
  - {name: programs-hidden, phase: tm, tests: tests/programs-hidden, points: 40, hidden: true}
