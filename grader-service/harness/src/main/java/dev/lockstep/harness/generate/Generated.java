package dev.lockstep.harness.generate;

/** A test file's text, and the standard input that goes with it. */
public record Generated(String file, String stdin) {}
