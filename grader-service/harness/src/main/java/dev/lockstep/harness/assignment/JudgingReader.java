package dev.lockstep.harness.assignment;

import com.google.re2j.Pattern;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.front.DiagnosticForm;
import dev.lockstep.harness.compare.front.DiagnosticForm.Part;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.front.TreeFormat;
import dev.lockstep.harness.compare.output.FaultMessage;
import dev.lockstep.harness.compare.output.JUnitComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import dev.lockstep.harness.compare.output.UnorderedComparison;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads how one group's results are compared. Most keys may also appear at the top, for all groups.
 */
record JudgingReader(Settings top, Settings group, PipelineReader pipelines) {
  private static final List<String> SHARED =
      List.of("errors", "ignore", "ignoreExit", "faultMessage");
  private static final List<String> COMPARE_KEYS =
      List.of("as", "tolerance", "pattern", "ignore", "run", "seconds", "memoryMb");
  private static final Map<String, List<String>> KEYS_BY_WAY =
      Map.ofEntries(
          Map.entry("lines", List.of()),
          Map.entry("exact", List.of()),
          Map.entry("ignore-blanks", List.of()),
          Map.entry("unordered", List.of()),
          Map.entry("numbers", List.of("tolerance")),
          Map.entry("tokens", List.of("pattern")),
          Map.entry("sexp", List.of("ignore")),
          Map.entry("json", List.of("ignore")),
          Map.entry("indented", List.of("ignore")),
          Map.entry("checker", List.of("run", "seconds", "memoryMb")),
          Map.entry("junit", List.of()));
  private static final double USUAL_TOLERANCE = 1e-6;

  /** The name of the comparison; {@code lines} if the group names none. */
  String way() {
    List<String> ways = List.copyOf(new TreeSet<>(KEYS_BY_WAY.keySet()));
    if (!group.has("compare")) {
      return "lines";
    }
    return group.holdsPairs("compare")
        ? options().choice("as", ways)
        : group.choice("compare", ways);
  }

  private Settings options() {
    return group.section(group.holdsPairs("compare") ? "compare" : "", COMPARE_KEYS);
  }

  Comparison comparison() {
    String way = way();
    Settings options = options();
    options.keys().stream()
        .filter(
            key -> !key.equals("as") && !KEYS_BY_WAY.getOrDefault(way, COMPARE_KEYS).contains(key))
        .forEach(
            key ->
                options.blame(key, "'" + key + "' has no effect on the comparison '" + way + "'"));
    return switch (way) {
      case "exact" -> OutputComparison.exact();
      case "ignore-blanks" -> OutputComparison.ignoringBlanks();
      case "unordered" -> new UnorderedComparison();
      case "numbers" ->
          OutputComparison.ofNumbers(
              options.has("tolerance")
                  ? options.number("tolerance", 0, 1_000_000).doubleValue()
                  : USUAL_TOLERANCE);
      case "tokens" -> tokens(options);
      case "sexp", "json", "indented" -> {
        List<Pattern> ignored = options.patterns("ignore");
        yield new TreeComparison(
            TreeFormat.valueOf(way.toUpperCase(Locale.ROOT)),
            label -> ignored.stream().anyMatch(pattern -> pattern.matches(label)));
      }
      case "junit" -> new JUnitComparison();
      default -> new OutputComparison();
    };
  }

  private static Comparison tokens(Settings options) {
    Pattern pattern = namedPattern(options, List.of("kind", "lexeme", "line", "column"));
    if (pattern != null
        && !pattern.namedGroups().containsKey("kind")
        && !pattern.namedGroups().containsKey("lexeme")) {
      options.blame(
          "pattern",
          "the pattern needs a group named kind or lexeme, as in '(?P<kind>\\w+) (?P<lexeme>.*)'");
    }
    return pattern == null ? new TokenComparison(Question::source) : new TokenComparison(pattern);
  }

  private static @Nullable Pattern namedPattern(Settings settings, List<String> known) {
    Pattern pattern = settings.pattern("pattern");
    if (pattern != null) {
      pattern.namedGroups().keySet().stream()
          .filter(name -> !known.contains(name))
          .forEach(
              name ->
                  settings.blame(
                      "pattern",
                      "unknown group " + Printable.quote(name) + Spelling.hint(name, known)));
    }
    return pattern;
  }

  Judging judging(Phase phase, boolean builtInAnswers) {
    if (phase.isBuiltIn()) {
      group.noteUnused("ignoreExit", "a built-in phase has fixed exit statuses");
    }
    if (!phase.runsTheProgram()) {
      group.noteUnused("faultMessage", "the group has no built-in phase that runs a program");
    }
    return new Judging(
        errors(phase, builtInAnswers),
        owner("ignore").patterns("ignore"),
        !owner("ignoreExit").flag("ignoreExit", false) && phase.comparison().marksExitStatus(),
        faultMessage(),
        way().equals("checker") ? pipelines.staffCommand(options(), "run", "checker") : null);
  }

  private DiagnosticForm errors(Phase phase, boolean builtInAnswers) {
    Settings errors = owner("errors").section("errors", List.of("pattern", "stream", "marks"));
    Pattern pattern = namedPattern(errors, List.of("kind", "line", "message"));
    List<String> written = errors.choices("marks", List.of("rejection", "kind", "line", "message"));
    Set<Part> marks = EnumSet.noneOf(Part.class);
    for (Part part : Part.values()) {
      boolean hasGroup = pattern == null || pattern.namedGroups().containsKey(part.label());
      boolean isUsual = part != Part.MESSAGE && hasGroup && (pattern != null || phase.isBuiltIn());
      if (errors.has("marks") ? written.contains(part.label()) : isUsual) {
        marks.add(part);
      }
      if (marks.contains(part) && part != Part.MESSAGE && !hasGroup) {
        errors.blame(
            "marks",
            "to mark the %1$s, the pattern needs a group such as (?P<%1$s>\\w+)"
                .formatted(part.label()));
      }
    }
    if (marks.contains(Part.MESSAGE) && builtInAnswers) {
      errors.blame(
          "marks",
          "students need not use the built-in reference's wording, so messages cannot be marked");
    }
    var form =
        new DiagnosticForm(pattern, errors.choice("stream", DiagnosticForm.Streams.STDERR), marks);
    if (!form.isRequired()) {
      errors.noteUnused("stream", "there is no 'pattern' to look for");
    }
    return form;
  }

  private @Nullable FaultMessage faultMessage() {
    Settings owner = owner("faultMessage");
    if (owner.has("faultMessage")
        && !owner.verbatim("faultMessage").matches("(?i)true|false|yes|no|on|off")) {
      Pattern pattern = owner.pattern("faultMessage");
      return pattern == null ? null : new FaultMessage(pattern);
    }
    return owner.flag("faultMessage", false) ? new FaultMessage(Pattern.compile("")) : null;
  }

  void publish(Map<String, Object> published) {
    SHARED.forEach(key -> owner(key).copy(key, published));
    group.copy("compare", published);
  }

  private Settings owner(String key) {
    return group.has(key) ? group : top;
  }
}
