package dev.lockstep.harness.run;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Wire;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An exception that nothing caught, as the run-time system of Java, Python, C++, Rust or OCaml
 * reports it.
 *
 * @param frame the innermost one in the student's own code; empty if none is shown
 */
record Thrown(String name, String message, String frame) {
  private static final int LINES_READ = 4_000;
  private static final int LONGEST_LINE = 600;
  private static final String UNREADABLE = " (in the compiler's own source)";

  private static final Pattern JAVA =
      Pattern.compile(
          "(Exception in thread \"[^\"]*+\" |Caused by: )?+([\\w$.]++)(?:: (.*)| at (\\S.*))?+");
  private static final Pattern JAVA_FRAME = Pattern.compile("\\s++at (?:[\\w.@]*+/++)?+(.+)");
  private static final Pattern JAVA_LIBRARY =
      Pattern.compile("(javax?|jdk|sun|com\\.sun|scala|kotlin|clojure|java_cup|org\\.antlr)\\..*");
  private static final Pattern PYTHON_FRAME =
      Pattern.compile("  File \"([^\"]++)\", line (\\d++)(?:, in (.++))?");
  private static final Pattern PYTHON = Pattern.compile("([A-Za-z_][\\w.]*+)(?:: (.*))?");
  private static final Pattern CPP =
      Pattern.compile(
          "(?:terminate called after throwing an instance of '([^']++)'|.*uncaught exception of type (\\S+?)(?:: (.*))?)");
  private static final Pattern ASSERTION =
      Pattern.compile("\\S++ (\\S+:\\d++): (.*): Assertion [`'](.*)' failed\\.");
  private static final Pattern RUST =
      Pattern.compile(
          "thread '[^']*+' (?:\\(\\d++\\) )?panicked at (?:'(.*)', )?(\\S+:\\d+):\\d++:?");
  private static final Pattern OCAML = Pattern.compile("Fatal error: exception ([\\w.]++)(.*)");
  private static final Pattern OCAML_FRAME =
      Pattern.compile(
          "(?:Raised|Re-raised|Called) (?:at|from|by primitive operation at) (\\S++) in file \"([^\"]++)\"(?: \\(inlined\\))?, lines? (\\d++).*");

  /**
   * Those that the run-time system throws at a mistake, and that nobody throws to reject an input.
   */
  private static final Pattern BUG =
      Pattern.compile(
          ".*\\b(NullPointerException|\\w*IndexOutOfBoundsException|ClassCastException|StackOverflowError|EmptyStackException"
              + "|ClassNotFoundException|NoClassDefFoundError|NoSuchMethodError|UnsupportedClassVersionError"
              + "|AttributeError|IndexError|KeyError|UnboundLocalError|RecursionError|ModuleNotFoundError|ImportError"
              + "|IndentationError|NotImplementedError|Match_failure|Stack_overflow)");

  /**
   * What Python says where its TypeError, NameError or SyntaxError is about the compiler itself.
   */
  private static final Pattern BUG_MESSAGE =
      Pattern.compile(
          "'\\w+' object is not .*|.*\\(\\) (missing|takes) \\d+ .*|name '\\w+' is not defined.*|cannot unpack non-iterable .*"
              + "|index out of bounds: .*|.*unwrap\\(\\)` on a `None` value|not yet implemented");

  /** Standard error comes first, but some compilers send a trace to standard output. */
  static Optional<Thrown> in(CommandResult result) {
    return in(Endings.stderr(result)).or(() -> in(Printable.decode(result.stdout())));
  }

  static Optional<Thrown> in(String text) {
    List<String> all =
        text.lines()
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)).stripTrailing())
            .toList();
    List<String> lines = all.subList(Math.max(0, all.size() - LINES_READ), all.size());
    return python(lines).or(() -> java(lines)).or(() -> compiled(lines));
  }

  private static Optional<Thrown> java(List<String> lines) {
    Thrown found = null;
    for (int i = 0; i < lines.size(); i++) {
      Matcher head = JAVA.matcher(lines.get(i));
      if (!head.matches() || (found != null && !lines.get(i).startsWith("Caused by"))) {
        continue;
      }
      boolean isNamedSo = head.group(2).matches(".*(Exception|Error)");
      boolean hasTrace =
          head.group(4) != null
              || (i + 1 < lines.size() && JAVA_FRAME.matcher(lines.get(i + 1)).matches());
      if (head.group(1) != null || (isNamedSo && hasTrace)) {
        String frame =
            head.group(4) != null
                ? head.group(4)
                : ownJavaFrame(lines.subList(i + 1, lines.size()));
        found =
            new Thrown(
                head.group(2),
                Objects.toString(head.group(3), ""),
                frame.isEmpty() && found != null ? found.frame() : frame);
      }
    }
    return Optional.ofNullable(found);
  }

  private static String ownJavaFrame(List<String> rest) {
    return rest.stream()
        .takeWhile(line -> !line.startsWith("Caused by"))
        .map(JAVA_FRAME::matcher)
        .filter(Matcher::matches)
        .map(frame -> frame.group(1))
        .filter(frame -> !JAVA_LIBRARY.matcher(frame).matches())
        .findFirst()
        .orElse("");
  }

  /**
   * The innermost frame comes last, and the exception after it. Of chained ones the last counts.
   */
  private static Optional<Thrown> python(List<String> lines) {
    Thrown found = null;
    String frame = null;
    boolean ran = false;
    for (String line : lines) {
      Matcher place = PYTHON_FRAME.matcher(line);
      Matcher exception = PYTHON.matcher(line);
      if (place.matches()) {
        ran = place.group(3) != null;
        boolean isOwn = !place.group(1).matches("<.*|.*/lib/python\\d.*");
        String where =
            place.group(1).replaceFirst("^(" + Wire.SUBMISSION + "/)?(\\./)?", "")
                + ":"
                + place.group(2);
        frame =
            isOwn
                ? (ran ? place.group(3) + " (" + where + ")" : where)
                : Objects.toString(frame, "");
      } else if (frame != null && exception.matches()) {
        // A frame with no function is a file of the compiler that Python cannot even read.
        found =
            new Thrown(
                exception.group(1),
                Objects.toString(exception.group(2), "") + (ran ? "" : UNREADABLE),
                frame);
        frame = null;
      }
    }
    return Optional.ofNullable(found);
  }

  private static Optional<Thrown> compiled(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = i + 1 < lines.size() ? lines.get(i + 1).strip() : "";
      Matcher cpp = CPP.matcher(line);
      Matcher assertion = ASSERTION.matcher(line);
      Matcher rust = RUST.matcher(line);
      Matcher ocaml = OCAML.matcher(line);
      if (cpp.matches()) {
        String what =
            next.startsWith("what():")
                ? next.substring("what():".length()).strip()
                : Objects.toString(cpp.group(3), "");
        return Optional.of(new Thrown(requireNonNullElse(cpp.group(1), cpp.group(2)), what, ""));
      } else if (assertion.matches()) {
        return Optional.of(
            new Thrown(
                "a failed assertion",
                assertion.group(3),
                assertion.group(2) + " (" + assertion.group(1) + ")"));
      } else if (rust.matches()) {
        return Optional.of(
            new Thrown("a panic", requireNonNullElse(rust.group(1), next), rust.group(2)));
      } else if (ocaml.matches()) {
        return Optional.of(
            new Thrown(
                ocaml.group(1),
                ocaml.group(2).strip(),
                ownOcamlFrame(lines.subList(i, lines.size()))));
      }
    }
    return Optional.empty();
  }

  private static String ownOcamlFrame(List<String> rest) {
    return rest.stream()
        .map(OCAML_FRAME::matcher)
        .filter(frame -> frame.matches() && !frame.group(1).matches("(Stdlib|Camlinternal).*"))
        .map(frame -> frame.group(1) + " (" + frame.group(2) + ":" + frame.group(3) + ")")
        .findFirst()
        .orElse("");
  }

  /** Whether it is surely a mistake in the compiler, and not its way of rejecting an input. */
  boolean isBug() {
    return BUG.matcher(name).matches()
        || BUG_MESSAGE.matcher(message).matches()
        || message.endsWith(UNREADABLE);
  }

  /** Two crashes with the same exception in the same place are one bug. */
  String way() {
    return frame.isEmpty()
        ? title() + " " + Printable.line(message.replaceAll("\\d+", "_"))
        : Judgement.PINPOINTED + title();
  }

  /** Such as {@code NullPointerException in Emitter.visitForStmt(Emitter.java:80)}. */
  String title() {
    return Printable.line(
        name.replaceFirst("^java\\.(lang|util)\\.", "") + (frame.isEmpty() ? "" : " in " + frame));
  }
}
