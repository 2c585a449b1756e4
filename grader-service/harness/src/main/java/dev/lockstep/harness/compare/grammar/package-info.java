/**
 * Comparisons for the phases of a grammar file: sets, tables, classes, rewritten grammars, parses
 * and attributes. The reference's output and the student's go through the same reader, and the
 * grammar itself supplies the reasons.
 */
@NullMarked
package dev.lockstep.harness.compare.grammar;

import org.jspecify.annotations.NullMarked;
