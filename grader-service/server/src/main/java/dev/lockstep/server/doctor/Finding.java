package dev.lockstep.server.doctor;

import dev.lockstep.server.web.Formats;

/** The result of one check. Where something is wrong, the text ends with what to do. */
public record Finding(Level level, String subject, String text) {
  /** Lockstep works with a warning, and does not with a failure. */
  public enum Level {
    OK,
    WARNING,
    FAILED
  }

  /** All is well. */
  public static Finding ok(String subject, String text) {
    return new Finding(Level.OK, subject, text);
  }

  /** Something should be fixed. */
  public static Finding warning(String subject, String text) {
    return new Finding(Level.WARNING, subject, text);
  }

  /** Something must be fixed. */
  public static Finding failed(String subject, String text) {
    return new Finding(Level.FAILED, subject, text);
  }

  @Override
  public String toString() {
    String label = level == Level.FAILED ? level.name() : Formats.label(level);
    return "%-8s %-9s %s".formatted(label, subject, text.replace("\n", "\n" + " ".repeat(19)));
  }
}
