package dev.lockstep.compiler.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import jasmin.SilentClassFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Assembles Jasmin text. Nothing is loaded or run, so the text need not be trusted. */
public final class Assembler {
  /** This release of the library wants a field's name in quotes; every other Jasmin has it bare. */
  private static final Pattern BARE_FIELD =
      Pattern.compile(
          "^(?![^=;\"]*+\")(\\s*+\\.field(?:\\s++(?:public|private|protected|static|final|volatile|transient)(?=\\s)){0,7}\\s++)([^\\s\"]++)");

  private static final Pattern METHOD =
      Pattern.compile("\\s*+\\.method\\s(?:[^(]*\\s)?([^\\s(]++\\(\\S*+).*");

  private static final String FIELD_HINT =
      "; a field needs a name and a type, and cannot be called 'static', 'final' or the like";

  private Assembler() {}

  public static Loaded<JvmClass> assemble(String text) {
    Source source = Source.of("", text);
    Map<String, Integer> methodLines = new HashMap<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      Matcher method = METHOD.matcher(inAscii(source.line(number)));
      if (method.matches()) {
        methodLines.put(method.group(1), number);
      }
    }
    SilentClassFile file = new SilentClassFile();
    try {
      file.read(new ByteArrayInputStream(forLibrary(text).getBytes(UTF_8)));
    } catch (Exception e) {
      int line = Math.min(file.line(), source.lineCount());
      boolean isField = line > 0 && source.line(line).strip().startsWith(".field");
      return new Loaded.Refused<>(line, 1, reason(e) + (isField ? FIELD_HINT : ""));
    }
    if (file.getClassName() == null) {
      return new Loaded.Refused<>(0, 0, "there is no '.class' directive");
    }
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      file.write(bytes);
      return new Loaded.Ready<>(
          new JvmClass(file.getClassName().replace('/', '.'), bytes.toByteArray(), methodLines));
    } catch (Exception e) {
      return new Loaded.Refused<>(firstUseOfMissingLabel(source, reason(e)), 1, reason(e));
    }
  }

  /** Ordinary Jasmin as the library needs it, line for line. */
  public static String forLibrary(String text) {
    Source source = Source.of("", text);
    // Every line gets its end, for without one the library's scanner never stops.
    StringBuilder prepared = new StringBuilder();
    for (int number = 1; number <= source.lineCount(); number++) {
      String line = inAscii(source.line(number));
      prepared.append(BARE_FIELD.matcher(line).replaceFirst("$1\"$2\"")).append('\n');
    }
    return prepared.toString();
  }

  /** The library reads bytes in the machine's own encoding, but understands Unicode escapes. */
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

  private static String reason(Exception e) {
    boolean isExplained = e instanceof jas.jasError || e instanceof IllegalArgumentException;
    return isExplained && e.getMessage() != null ? e.getMessage() : "this cannot be assembled";
  }

  /** A missing label is noticed only when the class is written, long after its line was read. */
  private static int firstUseOfMissingLabel(Source source, String reason) {
    Matcher missing = Pattern.compile("Label: (\\S+)").matcher(reason);
    if (missing.find()) {
      for (int number = 1; number <= source.lineCount(); number++) {
        if (Arrays.asList(source.line(number).split("\\s+", -1)).contains(missing.group(1))) {
          return number;
        }
      }
    }
    return 0;
  }
}
