/**
 * Top-down parsing as a search: the nodes are sentential forms, an edge expands one nonterminal,
 * and the goal is the sentence. It needs no table and takes any grammar, but its time is
 * exponential.
 */
@NullMarked
package dev.lockstep.compiler.topdown;

import org.jspecify.annotations.NullMarked;
