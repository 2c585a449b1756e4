/** Comparisons for finite automata, by the languages that they accept, and for lex scanners. */
@NullMarked
package dev.lockstep.harness.compare.automaton;

import org.jspecify.annotations.NullMarked;
