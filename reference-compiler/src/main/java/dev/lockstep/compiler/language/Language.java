package dev.lockstep.compiler.language;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.minijava.MiniJavaDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The source languages. */
public enum Language {
  TINY("tny", "TINY"),
  C_MINUS("cm", "C-Minus"),
  VC("vc", "VC"),
  MINI_JAVA("mj", "MiniJava", "java");

  private final String extension;
  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final String[] otherExtensions;

  Language(String extension, String title, String... otherExtensions) {
    this.extension = extension;
    this.title = title;
    this.otherExtensions = otherExtensions;
  }

  /** The language of files with this extension, given in lower case and without the dot. */
  public static Optional<Language> ofExtension(String extension) {
    for (Language language : values()) {
      if (language.extensions().contains(extension)) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  public String extension() {
    return extension;
  }

  /** All that its files may have, the usual one first. */
  public List<String> extensions() {
    List<String> all = new ArrayList<>(List.of(extension));
    all.addAll(List.of(otherExtensions));
    return all;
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
