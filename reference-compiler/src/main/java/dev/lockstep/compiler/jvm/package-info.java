/**
 * The JVM back end: a typed tree goes in, Jasmin assembly text comes out.
 *
 * <p>Each kind of node has a <em>code template</em>. An expression's template leaves one value on
 * the operand stack, and a statement's leaves it empty. Globals become static fields and functions
 * static methods, while each MiniJava class becomes a class of its own. The package also assembles
 * any Jasmin text, and runs a class that is trusted.
 */
@NullMarked
package dev.lockstep.compiler.jvm;

import org.jspecify.annotations.NullMarked;
