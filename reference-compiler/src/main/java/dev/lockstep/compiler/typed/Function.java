package dev.lockstep.compiler.typed;

import java.util.List;

/**
 * A function with its body.
 *
 * @param variables the parameters, then every local of every block
 */
public record Function(
    Callee.Declared signature, List<Variable> variables, Statement body, int line, int lastLine) {
  public String name() {
    return signature.identifier();
  }

  public List<Variable> parameters() {
    return variables.subList(0, signature.parameters().size());
  }
}
