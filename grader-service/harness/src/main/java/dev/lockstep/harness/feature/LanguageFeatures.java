package dev.lockstep.harness.feature;

import dev.lockstep.compiler.language.FrontEnd;
import java.util.Set;

/** What this package needs to know of a built-in language, in one dialect. */
public interface LanguageFeatures {
  /** The same for two instances exactly when they are one language in one dialect. */
  String id();

  FrontEnd frontEnd();

  /** The kinds of expression and statement that it has. */
  boolean has(Construct construct);

  boolean has(Trait trait);

  /** The words after which a line is indented further. */
  Set<String> blockOpeners();

  /** The words before which that indent ends. */
  Set<String> blockClosers();

  /** The file in {@code lockstep/ladder} that has its programs. */
  String ladderFile();

  /** A line of that file, with the file's short words written out. */
  String expandRung(String line);

  /** The most tokens that a small test has. */
  int smallSize();

  FeatureFinder featureFinder();
}
