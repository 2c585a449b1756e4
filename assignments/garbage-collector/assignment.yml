title: MiniJava 3, a garbage collector
starters: [c, java, python]
appendices: [submitting, languages/minijava, languages/tm, languages/objects]
tmExtensions: false
limits: {tmMemory: 8192}
hunt: true
groups:
  - {name: programs, phase: tm, tests: tests/programs, points: 10}
  - {name: collection, phase: tm, tests: tests/collection, points: 45}
  - {name: collection-hidden, phase: tm, tests: tests/collection-hidden, points: 45, hidden: true}
