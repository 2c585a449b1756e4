package dev.lockstep.harness.run;

import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Line;
import dev.lockstep.supervisor.wire.JasminJob;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds, in what the assembler and the JVM say, the reason and the line of the emitted text. */
final class JvmComplaints {
  static final String UNCAUGHT = "Exception in thread \"main\" ";

  private static final Pattern PLACE =
      Pattern.compile(Pattern.quote(JasminJob.SOURCE_NAME) + ":(\\d{1,9}):? ?(.*)");
  private static final Pattern METHOD =
      Pattern.compile("\\(class: \\S*, method: (\\S+) signature: (\\S+)\\) (.*)");
  private static final Pattern LABEL = Pattern.compile("Label: (\\S+)");
  private static final Pattern UNLINKED =
      Pattern.compile(
          "java\\.lang\\.(NoSuch(Method|Field)|NoClassDefFound|IllegalAccess|IncompatibleClassChange)Error");

  private JvmComplaints() {}

  static ProgramRun ofAssembler(String complaint, String code) {
    String what = "The emitted code does not assemble";
    Matcher place = PLACE.matcher(complaint);
    if (place.find()) {
      return malformed(
          what, place.group(2).replace("Warning - ", ""), code, Integer.parseInt(place.group(1)));
    }
    // A missing label is noticed only at the end, so its line is that of its first use.
    Matcher label = LABEL.matcher(complaint);
    int line = label.find() ? firstLineWith(code, "", label.group(1)) : 0;
    return malformed(what, firstLine(complaint), code, line);
  }

  /** The verifier names only a method, so the line is that method's first. */
  static ProgramRun ofVerifier(String complaint, String code) {
    String what = "The JVM refuses the emitted class";
    Matcher method = METHOD.matcher(complaint);
    if (!method.find()) {
      return malformed(what, firstLine(complaint), code, 0);
    }
    int line = firstLineWith(code, ".method", method.group(1) + method.group(2));
    return malformed(what, "in " + method.group(1) + ": " + method.group(3), code, line);
  }

  /** A missing method or class is bad code, and never the run-time error that a test expects. */
  static ProgramRun ofTrace(String output, String trace, String code) {
    int cause = trace.lastIndexOf("Caused by: ");
    String reason = firstLine(cause < 0 ? trace : trace.substring(cause + "Caused by: ".length()));
    Matcher place = PLACE.matcher(trace);
    int line = place.find() ? Integer.parseInt(place.group(1)) : 0;
    return UNLINKED.matcher(trace).lookingAt()
        ? malformed("The emitted code does not link", firstLine(trace), code, line)
        : new ProgramRun.Faulted(output, 0, reason, line);
  }

  private static ProgramRun malformed(String what, String reason, String code, int line) {
    return new ProgramRun.Failed(EmittedCode.blame(Verdict.MALFORMED, what, reason, code, line));
  }

  private static String firstLine(String text) {
    return text.strip().lines().findFirst().orElse("");
  }

  private static int firstLineWith(String code, String start, String word) {
    return Line.nonBlank(code).stream()
        .filter(line -> line.text().strip().startsWith(start) && line.words().contains(word))
        .mapToInt(Line::number)
        .findFirst()
        .orElse(0);
  }
}
