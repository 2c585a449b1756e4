package dev.lockstep.compiler.language;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.minijava.MiniJavaDialect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The source languages. */
public enum Language {
  TINY("tny", "TINY"),
  C_MINUS("cm", "C-Minus"),
  VC("vc", "VC"),
  MINI_JAVA("mj", "MiniJava");

  private final String extension;
  private final String title;

  Language(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  /** The language of files with this extension, given in lower case and without the dot. */
  public static Optional<Language> ofExtension(String extension) {
    for (Language language : values()) {
      if (language.extension.equals(extension)) {
        return Optional.of(language);
      }
    }
    return extension.equals("java") ? Optional.of(MINI_JAVA) : Optional.empty();
  }

  public String extension() {
    return extension;
  }

  public String title() {
    return title;
  }

  /** The names of its dialects. */
  public List<String> dialects() {
    return switch (this) {
      case TINY, VC -> List.of();
      case C_MINUS -> Stream.of(Dialect.values()).map(Dialect::id).toList();
      case MINI_JAVA -> Stream.of(MiniJavaDialect.values()).map(MiniJavaDialect::id).toList();
    };
  }

  /** The names of every language's dialects. */
  public static List<String> allDialects() {
    return Stream.of(values()).flatMap(language -> language.dialects().stream()).toList();
  }
}
