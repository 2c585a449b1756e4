package dev.lockstep.harness.shrink;

import dev.lockstep.compiler.language.FrontEnd;
import java.util.List;
import java.util.Set;

/** What this package needs to know of a built-in language, in one dialect. */
public interface LanguageCuts {
  FrontEnd frontEnd();

  /** The words after which a line is indented further. */
  Set<String> blockOpeners();

  /** The words before which that indent ends. */
  Set<String> blockClosers();

  /** Statements that print the expression which takes the place of {@code %s}. */
  List<String> printStatements();

  /** Its literals for true and false, if it has any. */
  List<String> truthLiterals();

  /** The labels, in its syntax trees, of the statements that hold no other statement. */
  Set<String> simpleStatements();

  DeclarationCuts declarationCuts();
}
