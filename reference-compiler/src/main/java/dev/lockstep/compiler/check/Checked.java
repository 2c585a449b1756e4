package dev.lockstep.compiler.check;

import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.typed.Program;

/**
 * A valid program.
 *
 * @param symbols its scopes and what each declares, as {@code symbols} prints them
 */
public record Checked(Program program, Tree symbols) {}
