package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Optional;

/** The tokens before the first lexical error, and that error if there is one. */
public record Scanned(List<Token> tokens, Optional<Problem> error) {}
