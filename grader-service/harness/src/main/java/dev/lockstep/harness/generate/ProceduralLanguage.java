package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;

/** How a language with no classes spells what its writers need. */
public interface ProceduralLanguage extends LanguageGenerators {
  /** The function or keyword that prints a value of this type on a line. */
  String printer(Type type);

  /** The function or keyword that reads a value of this type. */
  String reader(Type type);

  /** Such as {@code :=}. */
  String assignmentOperator();
}
