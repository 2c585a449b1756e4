package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;

/** A whole file: statements in TINY, and declarations in the other languages. */
public record Unit(List<Decl> declarations, List<Stmt> statements, Span span) implements Node {}
