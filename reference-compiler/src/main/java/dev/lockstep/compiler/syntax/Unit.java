package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;

/** A whole file: declarations in C-Minus and VC, statements in TINY. */
public record Unit(List<Decl> declarations, List<Stmt> statements, Span span) implements Node {}
