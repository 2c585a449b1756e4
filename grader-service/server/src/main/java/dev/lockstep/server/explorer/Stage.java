package dev.lockstep.server.explorer;

import java.util.List;

/** A part of the explorer's answer, and the phases whose answers it would reveal. */
enum Stage {
  NFA("NFA", "nfa"),
  DFA("DFA", "nfa dfa"),
  MINIMAL_DFA("Minimal DFA", "nfa dfa min-dfa"),
  DIAGRAM("Syntax diagrams", ""),
  SETS("FIRST and FOLLOW", "first follow"),
  CLASSES("Classes and ambiguity", "classify ambiguity"),
  LL_TABLE("LL(1) table", "ll1 classify"),
  LR_TABLE("LR automaton and table", "lr0 slr lalr lr1 item-nfa classify"),
  PARSE("Parse, step by step", "parse"),
  ATTRIBUTES("Attributes", "attributes evaluate"),
  REWRITES("Rewritten grammars", "remove-left-recursion left-factor remove-epsilon remove-cycles"),
  TOKENS("Tokens", "tokens"),
  TREE("Syntax tree", "ast"),
  SYMBOLS("Scopes and semantic errors", "check symbols"),
  IR("Three-address code", "ir"),
  TM("TM code", "tm"),
  JVM("JVM code", "jvm"),
  OUTPUT("Output", "run");

  private final String title;
  private final String phases;

  Stage(String title, String phases) {
    this.title = title;
    this.phases = phases;
  }

  public String title() {
    return title;
  }

  boolean givesAway(String phase) {
    return List.of(phases.split(" ")).contains(phase);
  }
}
