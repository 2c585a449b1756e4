package dev.lockstep.harness.assignment;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a group's {@code expect}: the inputs and answers that its author wrote down. */
final class Expectations {
  private static final List<String> CONSTANTS =
      List.of("stdout", "stderr", "stdin", "args", "exit", "rejected", "kind", "message");
  private static final List<String> FILE_KEYS =
      List.of("stdin", "args", "stdout", "stdoutAndExit", "stderr", "exit", "rejected", "cost");

  /**
   * One case of a test.
   *
   * @param input what the {@code *} in the name of its input matched; empty if it has just one
   */
  record Case(String input, Facts facts) {}

  private final Settings expect;
  private final Settings named;
  private final FileTree files;
  private final TestBytes bytes;
  private final SecretFiles secrets;
  private final CommentRules comments;
  private final @Nullable AnswerTable table;
  private final Map<String, List<String>> lacking = new TreeMap<>();
  private final Map<String, List<String>> oddAnswers = new TreeMap<>();
  private final Set<String> used = new HashSet<>();

  Expectations(Settings group, FileTree files, SecretFiles secrets) {
    this.expect =
        group.section(
            "expect",
            Stream.concat(Stream.of("files", "comments", "json", "lastLineEnd"), CONSTANTS.stream())
                .toList());
    this.named = expect.section("files", FILE_KEYS);
    this.files = files;
    this.bytes = new TestBytes(files, group.problems());
    this.secrets = secrets;
    this.comments = new CommentRules(expect);
    this.table = expect.has("json") ? new AnswerTable(expect, files, secrets) : null;
    expect.flag("rejected", false);
  }

  /** False where it names only inputs, and so leaves the answers to the reference. */
  boolean givesAnswers() {
    return table != null
        || comments.giveAnswers()
        || expect.keys().stream().anyMatch(Facts.ANSWERS::contains)
        || named.keys().stream().anyMatch(key -> !Facts.INPUTS.contains(key));
  }

  /** The ends of the names of the files that go with tests. */
  List<String> suffixes() {
    return named.keys().stream()
        .flatMap(key -> named.texts(key).stream())
        .map(template -> template.replaceFirst("^.*(\\*|\\$\\{?(NAME|BASE)}?|/)", ""))
        .filter(suffix -> !suffix.isEmpty())
        .toList();
  }

  CommentRules.Stripped strip(String text) {
    return comments.strip(text);
  }

  /** One case, or one for each input where the test has several. */
  List<Case> casesOf(TestFile test, List<CommentRules.Stated> stated, TestSource source) {
    Facts common = new Facts();
    CONSTANTS.stream()
        .filter(expect::has)
        .forEach(key -> common.addText(key, expect.verbatim(key)));
    stated.stream()
        .filter(fact -> !fact.key().endsWith("File"))
        .forEach(fact -> common.addLine(fact.key(), fact.value()));
    if (!expect.flag("lastLineEnd", true)) {
      common.dropLastLineEnds();
    }
    for (CommentRules.Stated fact : stated) {
      if (fact.key().endsWith("File")) {
        addNamedFile(common, test, fact, source);
      }
      if (Facts.ANSWERS.contains(fact.key())) {
        secrets.addAnswerInComments(test.path());
      }
    }
    stated.stream()
        .filter(fact -> Facts.ANSWERS.contains(fact.key()))
        .flatMap(fact -> TestBytes.encodingOddity(fact.value()).stream())
        .findFirst()
        .ifPresent(why -> noteOddAnswer(test.path(), why));
    if (common.flag("skip")) {
      return List.of();
    }
    if (table != null) {
      table.addTo(common, test);
    }
    List<Case> cases = new ArrayList<>();
    for (String input : inputsOf(test)) {
      Facts facts = common.copy();
      FILE_KEYS.forEach(key -> addFile(facts, key, test, input, source));
      cases.add(new Case(input, facts));
    }
    return cases;
  }

  private void addNamedFile(
      Facts facts, TestFile test, CommentRules.Stated fact, TestSource source) {
    PathText.normalised(PathText.folderOf(test.path()) + "/" + fact.value().strip())
        .filter(files::has)
        .ifPresentOrElse(
            path -> add(facts, fact.key().replace("File", ""), path, source),
            () ->
                expect
                    .problems()
                    .add(
                        test.path(),
                        fact.line(),
                        "there is no file " + Printable.quote(fact.value().strip())));
  }

  private List<String> inputsOf(TestFile test) {
    Set<String> inputs = new TreeSet<>();
    for (String key : List.of("stdin", "args")) {
      for (String template : named.texts(key)) {
        if (template.contains("*")) {
          test.globOf(template)
              .ifPresent(
                  glob ->
                      test.find(template, files)
                          .forEach(path -> glob.lastStarIn(path).ifPresent(inputs::add)));
        }
      }
    }
    return inputs.isEmpty() ? List.of("") : List.copyOf(inputs);
  }

  private void addFile(Facts facts, String key, TestFile test, String input, TestSource source) {
    boolean isUsualInput = key.equals("stdin") && !named.has(key) && !facts.has(key);
    List<String> templates = isUsualInput ? List.of(".[iI][nN]") : named.texts(key);
    Optional<String> path =
        templates.stream()
            .filter(template -> !input.isEmpty() || !template.contains("*"))
            .flatMap(
                template -> test.find(template.replace("*", Glob.quote(input)), files).stream())
            .findFirst();
    if (path.isPresent()) {
      used.add(key);
      if (!Facts.INPUTS.contains(key)) {
        bytes.oddity(path.get()).ifPresent(why -> noteOddAnswer(path.get(), why));
      }
      add(facts, key, path.get(), source);
    } else if (!templates.isEmpty()) {
      lacking.computeIfAbsent(key, unused -> new ArrayList<>()).add(test.path());
    }
  }

  private void noteOddAnswer(String path, String why) {
    oddAnswers.computeIfAbsent(why, unused -> new ArrayList<>()).add(path);
  }

  private void add(Facts facts, String key, String path, TestSource source) {
    secrets.addTestFile(path, source.hidden());
    if (!Facts.INPUTS.contains(key)) {
      secrets.addAnswer(path);
    }
    String text =
        key.equals("stdin") && source.phase().isBuiltIn()
            ? bytes.normalised(path)
            : bytes.text(path);
    switch (key) {
      case "stdoutAndExit" -> {
        int split = text.stripTrailing().lastIndexOf('\n') + 1;
        facts.addText("stdout", text.substring(0, split));
        facts.addText("exit", text.substring(split));
      }
      case "rejected" -> facts.addText("diagnostics", text);
      case "cost" -> facts.addText(key, costIn(text, source.pipeline()));
      default -> facts.addText(key, text);
    }
  }

  /** The file holds a number, or the line that the step prints. */
  private static String costIn(String text, Pipeline pipeline) {
    return pipeline.steps().stream()
        .flatMap(step -> step.costIn(text).stream())
        .findFirst()
        .map(String::valueOf)
        .orElse(text);
  }

  private static String firstOf(List<String> paths) {
    return paths.get(0) + (paths.size() == 1 ? "" : " (and " + (paths.size() - 1) + " more)");
  }

  /** Call once every test has been read. */
  void finish() {
    comments.noteUnused();
    oddAnswers.forEach((why, paths) -> expect.note("files", firstOf(paths) + " " + why + "."));
    lacking.forEach(
        (key, tests) -> {
          if (key.startsWith("stdout") && !used.contains(key)) {
            named.blame(
                key,
                "no test has a file "
                    + Printable.quote(named.texts(key).get(0))
                    + " with its expected output");
          } else if (key.startsWith("stdout")) {
            named.note(
                key, firstOf(tests) + " has no file of expected output, so it must print nothing.");
          } else if (!used.contains(key)) {
            named.noteUnused(key, "no test has such a file");
          }
        });
  }
}
