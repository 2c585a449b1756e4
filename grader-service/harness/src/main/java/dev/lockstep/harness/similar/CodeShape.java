package dev.lockstep.harness.similar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Emitted code without its comments and layout, and with its labels and registers numbered in the
 * order of their first use. It reads TM code, and anything that looks like assembly.
 */
final class CodeShape {
  private static final Pattern TM_LINE =
      Pattern.compile(
          "(?m)^[ \\t]*+(\\d{1,9})[ \\t]*+:[ \\t]*+([A-Za-z]++)[ \\t]++(\\d)[ \\t]*+,[ \\t]*+([-+]?\\d++)[ \\t]*+[,(][ \\t]*+(\\d)");
  private static final String TM_PROGRAM_COUNTER = "7";

  /** Jasmin has {@code ;} inside a type, and ARM has {@code #} before a number. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?m)(?:^|[ \\t])(?:;|//|#(?![-\\d])|\\.(?:line|loc|file|source|var|ident)\\b).*");

  private static final Pattern LABEL = Pattern.compile("(?m)^[ \\t]*+([\\w.$@]++)[ \\t]*+:");
  private static final Pattern WORD = Pattern.compile("[\\w.$@%]++|\\S");
  private static final Pattern REGISTER = Pattern.compile("%.+|\\$[a-z].*|_?[a-zA-Z]{1,4}_?\\d+");

  /** These look like registers, but are instructions of the JVM. */
  private static final Pattern JVM_LOCAL = Pattern.compile("[aifld]load_\\d|dup.*|pop2");

  private final Map<String, Integer> numbers = new HashMap<>();
  private final StringBuilder shape = new StringBuilder();

  private CodeShape() {}

  static String digestOf(String code, boolean isTm) {
    var reader = new CodeShape();
    if (isTm) {
      reader.readTm(code);
    } else {
      reader.readAssembly(code);
    }
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(reader.shape.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, Long.BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Jumps are often filled in later, so the lines need not be in the order of their addresses. */
  private void readTm(String code) {
    Map<Integer, MatchResult> byAddress = new TreeMap<>();
    TM_LINE
        .matcher(code)
        .results()
        .forEach(line -> byAddress.put(Integer.valueOf(line.group(1)), line));
    for (MatchResult line : byAddress.values()) {
      String opcode = line.group(2).toUpperCase(Locale.ROOT);
      add(opcode, false);
      // Operands that an instruction ignores can be anything.
      if (!opcode.equals("HALT")) {
        addTmRegister(line.group(3));
      }
      if (opcode.matches("ADD|SUB|MUL|DIV")) {
        addTmRegister(line.group(4));
      } else if (!opcode.matches("IN|OUT|HALT")) {
        add(line.group(4), false);
      }
      if (!opcode.matches("LDC|IN|OUT|HALT")) {
        addTmRegister(line.group(5));
      }
    }
  }

  private void addTmRegister(String register) {
    add(register, !register.equals(TM_PROGRAM_COUNTER));
  }

  private void readAssembly(String code) {
    String bare = COMMENT.matcher(code).replaceAll("");
    Set<String> labels =
        LABEL.matcher(bare).results().map(label -> label.group(1)).collect(toSet());
    WORD.matcher(bare)
        .results()
        .map(MatchResult::group)
        .forEach(
            word ->
                add(
                    word,
                    labels.contains(word)
                        || (REGISTER.matcher(word).matches()
                            && !JVM_LOCAL.matcher(word).matches())));
  }

  private void add(String word, boolean isName) {
    shape
        .append(isName ? "#" + numbers.computeIfAbsent(word, unused -> numbers.size()) : word)
        .append(' ');
  }
}
