package dev.lockstep.compiler.language;

import java.util.Optional;

/** The source languages. */
public enum Language {
  TINY("tny", "TINY"),
  C_MINUS("cm", "C-Minus"),
  VC("vc", "VC");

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
    return Optional.empty();
  }

  public String extension() {
    return extension;
  }

  public String title() {
    return title;
  }
}
