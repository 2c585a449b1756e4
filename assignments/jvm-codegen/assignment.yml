title: VC 2, code for the JVM
starters: [c, java, python]
appendices: [submitting, languages/vc, languages/jvm]
hunt: true
groups:
  - {name: programs, phase: jvm, tests: tests/programs, points: 50}
  - {name: programs-hidden, phase: jvm, tests: tests/programs-hidden, points: 50, hidden: true}
