package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import java.util.List;
import java.util.Set;

/** What the languages share that have the blocks and comments of C. */
abstract class BracesLanguage extends BuiltInLanguage {
  BracesLanguage(Language language, List<String> dialect) {
    super(language, dialect);
  }

  @Override
  public Set<String> blockOpeners() {
    return Set.of("{");
  }

  @Override
  public Set<String> blockClosers() {
    return Set.of("}");
  }

  @Override
  public List<String> awkwardComments() {
    return List.of(
        "/**/", "/***/", "/*/ */", "/* a * / b **/", "/* /* */", "/* a\n\nb */", "/* \u00e9 \" */");
  }

  @Override
  public List<String> comments() {
    return List.of(
        "/* note */", "/**/", "/* a * b / c */", "/** a **/", "/* a /* b */", "/* one\ntwo */");
  }

  @Override
  public Set<String> simpleStatements() {
    return Set.of("expr", "return", "write");
  }
}
