package dev.lockstep.harness.similar;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.PathText;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The families of languages that are tokenised alike. */
enum Syntax {
  C("c h cc cpp cxx c++ hh hpp hxx inc inl ipp tcc def y yy ypp yacc"),
  LEX("l ll lex flex lpp"),
  JAVA("java jj jjt cup jflex"),
  PYTHON("py pyw"),
  ML("ml mli mll mly sml sig fs pas"),
  HASKELL("hs elm lua"),
  LISP("lisp scm rkt clj el"),
  SCRIPT("sh bash rb pl awk jl ex exs nim"),
  /** Any other language, read with the comments of C. */
  OTHER("");

  /** Text that is no part of a compiler: documents, settings, test programs and their results. */
  private static final Set<String> NOT_SOURCE =
      Set.of(
          ("md txt rst tex bib html css svg ps eps pdf rtf json xml yml yaml toml ini cfg lock iml"
                  + " properties csv tsv log patch diff dot d mk cmake gradle cmd bat in out err"
                  + " input output expected result ans sol tny cm vc mj tm tac j s asm")
              .split(" "));

  private static final Pattern INTERPRETER = Pattern.compile("#!.*");

  private final String extensions;

  Syntax(String extensions) {
    this.extensions = " " + extensions + " ";
  }

  /** Empty for a file that is not source code. */
  static Optional<Syntax> of(String path, byte[] content) {
    String name = PathText.nameOf(path).toLowerCase(Locale.ROOT);
    String start =
        Source.decode(path, Arrays.copyOf(content, Math.min(content.length, 200))).text();
    int dot = name.lastIndexOf('.');
    if (dot <= 0) {
      Matcher first = INTERPRETER.matcher(start);
      return first.lookingAt()
          ? Optional.of(first.group().contains("python") ? PYTHON : SCRIPT)
          : Optional.empty();
    }
    String extension = name.substring(dot + 1);
    if (NOT_SOURCE.contains(extension) || start.startsWith("; ModuleID")) {
      return Optional.empty();
    }
    // Only a known language is read if it holds a NUL, which a comment may.
    return Stream.of(values())
        .filter(syntax -> syntax.extensions.contains(" " + extension + " "))
        .findFirst()
        .or(() -> start.indexOf('\0') < 0 ? Optional.of(OTHER) : Optional.empty());
  }

  /** Code moves freely between a lex file and a C file, so the two are one language. */
  Syntax language() {
    return this == LEX ? C : this;
  }

  /** Whether each definition starts at the left margin, and has no braces around it. */
  boolean definesAtTheMargin() {
    return this == ML || this == HASKELL || this == LISP;
  }
}
