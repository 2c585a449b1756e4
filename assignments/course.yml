# A ready course. Load it with: lockstep load-course assignments --instructor NAME --starts DATE
name: compilers
title: Compiler Construction
zone: UTC
lateDays: 3

# Days count from the start of term. An assignment with no opensOnDay stays a draft.
assignments:
  tiny:         {opensOnDay: 0, dueOnDay: 21, closesOnDay: 26, graceMinutes: 5, penaltyPercent: 10}
  automata:     {opensOnDay: 7, dueOnDay: 20, closesOnDay: 25, graceMinutes: 5, penaltyPercent: 10}
  scanner:      {opensOnDay: 21, dueOnDay: 31, closesOnDay: 36, graceMinutes: 5, penaltyPercent: 10}
  ll1-tables:   {opensOnDay: 25, dueOnDay: 38, closesOnDay: 43, graceMinutes: 5, penaltyPercent: 10}
  parser:       {opensOnDay: 32, dueOnDay: 45, closesOnDay: 50, graceMinutes: 5, penaltyPercent: 10}
  lr-tables:    {opensOnDay: 39, dueOnDay: 52, closesOnDay: 57, graceMinutes: 5, penaltyPercent: 10}
  checker:      {opensOnDay: 46, dueOnDay: 59, closesOnDay: 64, graceMinutes: 5, penaltyPercent: 10}
  ir:           {opensOnDay: 60, dueOnDay: 73, closesOnDay: 78, graceMinutes: 5, penaltyPercent: 10}
  tm-codegen:   {opensOnDay: 74, dueOnDay: 94, closesOnDay: 99, graceMinutes: 5, penaltyPercent: 10}
  # For a course that uses VC and the JVM instead.
  vc-front-end: {}
  jvm-codegen:  {}
  # For a second term, on objects and the middle of the compiler.
  minijava-checker:  {}
  minijava-codegen:  {}
  garbage-collector: {}
  data-flow:         {}
  optimiser:         {}
