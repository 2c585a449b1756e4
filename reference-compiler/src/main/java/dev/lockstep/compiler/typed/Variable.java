package dev.lockstep.compiler.typed;

/**
 * A declared variable or parameter.
 *
 * @param index its place among the globals, or among its function's parameters and locals
 * @param length the number of elements of a declared array, and otherwise 0
 */
public record Variable(String name, Type type, boolean isGlobal, int index, int length) {}
