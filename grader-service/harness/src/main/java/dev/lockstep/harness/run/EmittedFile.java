package dev.lockstep.harness.run;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first file that a compiler gave, in which a later tool's complaint is looked up.
 *
 * @param text empty if the file is binary
 */
record EmittedFile(String name, String text) {
  static final EmittedFile NONE = new EmittedFile("", "");
  private static final int LINES_READ = 200;
  private static final int LONGEST_LINE = 500;

  /** Each costs a search of the whole file, and emitted code can make a tool name many. */
  private static final int MOST_SYMBOLS = 5;

  /** As ld and lld, llvm and SPIM name a symbol that nothing defines. */
  private static final Pattern UNDEFINED =
      Pattern.compile(
          "(?:undefined (?:reference to|symbol:?|value)|multiple definition of|duplicate symbol:) [`'\"]?([\\w.$@%]++)");

  static EmittedFile of(Request.File file) {
    String text = Printable.decode(file.bytes());
    return new EmittedFile(file.path(), text.contains("\0") ? "" : text);
  }

  /** A verdict that shows the line which a tool's messages point at, if they point at one. */
  Optional<Judgement> complaintIn(String messages, String what) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String file = Pattern.quote(name);
    Pattern place =
        Pattern.compile(
            "(?:"
                + file
                + "|<stdin>|\\{standard input})[:(](\\d{1,9})\\b|line (\\d{1,9}) of (?:file )?\\S*"
                + file);
    int symbols = 0;
    for (String message :
        messages.lines().limit(LINES_READ).filter(line -> line.length() < LONGEST_LINE).toList()) {
      if (message.toLowerCase(Locale.ROOT).contains("warning")) {
        continue;
      }
      Matcher at = place.matcher(message);
      Matcher symbol = UNDEFINED.matcher(message);
      int line =
          at.find()
              ? Integer.parseInt(requireNonNullElse(at.group(1), at.group(2)))
              : symbol.find() && ++symbols <= MOST_SYMBOLS ? lineWith(symbol.group(1)) : 0;
      if (line > 0) {
        String reason = message.replace(Wire.SCRATCH + "/", "").strip();
        return Optional.of(EmittedCode.blame(Verdict.MALFORMED, what, reason, text, line));
      }
    }
    return Optional.empty();
  }

  private int lineWith(String symbol) {
    Matcher use =
        Pattern.compile("(?<![\\w.])" + Pattern.quote(symbol) + "(?![\\w.])").matcher(text);
    return use.find() ? Source.of("", text.substring(0, use.start())).lineCount() : 0;
  }
}
