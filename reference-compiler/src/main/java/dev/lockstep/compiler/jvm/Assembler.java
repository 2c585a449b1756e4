package dev.lockstep.compiler.jvm;

import dev.lockstep.compiler.assembler.ClassParser;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.run.Refusal;
import dev.lockstep.compiler.source.Source;

/** Assembles Jasmin text. Nothing is loaded or run, so the text need not be trusted. */
public final class Assembler {
  private Assembler() {}

  /** The class to start: the first that has a static {@code main}, or else the first of all. */
  public static Loaded<JvmClass> assemble(String text) {
    Source source = Source.of("", text);
    try {
      return new Loaded.Ready<>(JvmClass.of(ClassParser.assembleAll(source), source));
    } catch (Refusal refusal) {
      return refusal.asValue();
    }
  }

  /** The same code in ASCII, line for line, for an assembler that may read another encoding. */
  public static String forLibrary(String text) {
    StringBuilder prepared = new StringBuilder();
    text.lines().forEach(line -> prepared.append(inAscii(line)).append('\n'));
    return prepared.toString();
  }

  /** Jasmin reads bytes in the machine's own encoding, but understands Unicode escapes. */
  static String inAscii(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\t' || (next >= ' ' && next <= '~')) {
        ascii.append(next);
      } else {
        ascii.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
      }
    }
    return ascii.toString();
  }
}
