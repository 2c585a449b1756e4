/**
 * Automata, sets, tables, parses and trees as text: <em>plain</em> for programs, with one fact per
 * line; <em>table</em> for people, in aligned columns; and <em>dot</em> for Graphviz.
 */
@NullMarked
package dev.lockstep.compiler.display;

import org.jspecify.annotations.NullMarked;
