title: MiniJava 2, code for the TM
starters: [c, java, python]
appendices: [submitting, languages/minijava, languages/tm, languages/objects]
tmExtensions: false
hunt: true
groups:
  - {name: programs, phase: tm, tests: tests/programs, points: 50}
  - name: programs-hidden
    phase: tm
    tests: tests/programs-hidden
    generate: {count: 15, seed: s0d684eeca1aac9681c342b9f, language: mj}
    points: 50
    hidden: true
