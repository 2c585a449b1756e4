package dev.lockstep.harness.run;

import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.jvm.JvmClass;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.supervisor.wire.JasminJob;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds, in what the assembler and the JVM say, the reason and the line of the emitted text. */
final class JvmComplaints {
  static final String UNCAUGHT = "Exception in thread \"main\" ";

  private static final Pattern PLACE =
      Pattern.compile(Pattern.quote(JasminJob.SOURCE_NAME) + ":(\\d{1,9})");
  private static final Pattern METHOD =
      Pattern.compile("\\(class: \\S*, method: (\\S+) signature: \\S+\\) (.*)");
  private static final Pattern UNLINKED =
      Pattern.compile(
          "java\\.lang\\.(NoSuch(Method|Field)|NoClassDefFound|IllegalAccess|IncompatibleClassChange)Error");

  private JvmComplaints() {}

  /** The library's own complaints are vague, so the text is read again here for a better one. */
  static ProgramRun ofAssembler(String complaint, String code) {
    String what = "The emitted code does not assemble";
    return Assembler.assemble(code) instanceof Loaded.Refused<JvmClass> refused
        ? malformed(what, refused.message(), code, refused.line())
        : malformed(what, firstLine(complaint), code, 0);
  }

  /** The verifier names only a method, so the line is that method's first. */
  static ProgramRun ofVerifier(String complaint, String code) {
    Matcher method = METHOD.matcher(complaint);
    return malformed(
        "The JVM refuses the emitted class",
        method.find() ? "in " + method.group(1) + ": " + method.group(2) : firstLine(complaint),
        code,
        Assembler.assemble(code) instanceof Loaded.Ready<JvmClass> ready
            ? ready.program().lineOfVerifyError(complaint)
            : 0);
  }

  /** A missing method or class is bad code, and never the run-time error that a test expects. */
  static ProgramRun ofTrace(String output, String trace, String code) {
    int cause = trace.lastIndexOf("Caused by: ");
    String reason = firstLine(cause < 0 ? trace : trace.substring(cause + "Caused by: ".length()));
    Matcher place = PLACE.matcher(trace);
    int line = place.find() ? Integer.parseInt(place.group(1)) - 1 : 0;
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
}
