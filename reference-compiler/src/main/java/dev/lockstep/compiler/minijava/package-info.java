/**
 * MiniJava, from Appel and Palsberg's <em>Modern Compiler Implementation in Java</em>: its parser
 * and its checker. Its token file and grammars are resources of this package.
 *
 * <p>A class may be named before it is declared, so the checker makes two passes. {@code
 * ClassTable} reads the declarations, and lays out each class's objects and <em>method table</em>
 * after its parent's. {@code MethodChecker} then checks the bodies against that table. Last, {@code
 * FlowChecker} applies Java's rules of <em>definite assignment</em> and of unreachable statements
 * (the Java Language Specification, chapter 16 and section 14.22).
 */
@NullMarked
package dev.lockstep.compiler.minijava;

import org.jspecify.annotations.NullMarked;
