/**
 * Syntax diagrams: EBNF in, SVG out. Each construct is a <em>shape</em> that a track enters on the
 * left and leaves on the right at the same height, so shapes nest without further layout.
 */
@NullMarked
package dev.lockstep.compiler.diagram;

import org.jspecify.annotations.NullMarked;
