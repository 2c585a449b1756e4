package dev.lockstep.harness.draft;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.files.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Drafts the settings for a folder of tests, from the names of its files and their comments. */
public final class FolderDraft {
  private static final Pattern INVALID =
      Pattern.compile(
          "(?i)(.*[_-])?(bad|invalid|illegal|negative|neg|fail|reject|errors?)([_-].*)?");
  private static final Set<String> NEVER_TESTS =
      Set.of("md", "h", "yml", "yaml", "toml", "pdf", "png", "jar", "sh", "o", "");
  private static final int OUTPUTS_THAT_SHOW_A_HABIT = 10;

  private final FileTree files;
  private final YamlText yaml = new YamlText();
  private final String extension;
  private final List<String> tests;
  private final String top;

  private FolderDraft(FileTree files) throws RefusedException {
    this.files = files;
    this.extension = likeliestExtension(files);
    this.tests = withExtension(files, extension);
    String common = PathText.folderOf(tests.get(0));
    for (String test : tests) {
      while (!PathText.isIn(common, test)) {
        common = PathText.folderOf(common);
      }
    }
    this.top = common;
  }

  /** The paths are as they will be in the assignment. */
  public static String of(String title, FileTree files) throws RefusedException {
    return new FolderDraft(files).write(title);
  }

  /** Files that have an answer beside them count most. */
  private static String likeliestExtension(FileTree files) throws RefusedException {
    Set<String> answered =
        files.paths().stream()
            .filter(AnswerSuffixes::goesWithATest)
            .map(PathText::nameOf)
            .map(PathText::withoutExtension)
            .collect(toSet());
    Map<String, Integer> scores = new TreeMap<>();
    for (String path : files.paths()) {
      String name = PathText.nameOf(path);
      if (!AnswerSuffixes.goesWithATest(path)
          && !NEVER_TESTS.contains(Source.extensionOf(path))
          && name.matches("[^.].*\\.\\w+")) {
        boolean hasAnswer =
            answered.contains(name) || answered.contains(PathText.withoutExtension(name));
        scores.merge(name.substring(name.lastIndexOf('.') + 1), hasAnswer ? 3 : 1, Integer::sum);
      }
    }
    return scores.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .orElseThrow(() -> new RefusedException("No file in the folder looks like a test."))
        .getKey();
  }

  private static List<String> withExtension(FileTree files, String extension) {
    return files.paths().stream()
        .filter(path -> path.endsWith("." + extension) && !PathText.nameOf(path).startsWith("."))
        .toList();
  }

  private String write(String title) {
    List<String> invalidFolders =
        tests.stream().flatMap(test -> outermostInvalidFolder(test).stream()).distinct().toList();
    List<String> invalidGlobs =
        invalidFolders.stream().map(folder -> glob("**/" + Glob.quote(folder) + "/**")).toList();
    List<String> valid =
        tests.stream().filter(test -> outermostInvalidFolder(test).isEmpty()).toList();
    Map<String, List<String>> suffixes = AnswerSuffixes.of(valid, files);
    List<CommentStyles.Rule> rules = commentRules(valid, suffixes);
    Optional<String> table = answerTable(valid);
    boolean hasAnswers =
        table.isPresent()
            || suffixes.containsKey("stdout")
            || rules.stream().anyMatch(CommentStyles.Rule::givesAnAnswer);

    yaml.line(0, "# A draft. Correct each guess, then run 'lockstep check' on this folder.");
    yaml.line(0, "title: " + YamlText.quoted(title));
    // Only a language's usual extension is a safe guess: few folders of .java files are MiniJava.
    if (!hasAnswers
        && Stream.of(Language.values()).map(Language::extension).anyMatch(extension::equals)) {
      return writeBuiltIn();
    }
    if (!hasAnswers) {
      yaml.guess(
          0,
          "no answers were found. Put your own compiler in the folder 'model', and it will give them.");
      yaml.line(0, "reference: model");
    }
    boolean rejects =
        !invalidGlobs.isEmpty()
            || rules.stream().anyMatch(CommentStyles.Rule::rejects)
            || !hasAnswers;
    writePipeline(
        rejects,
        rules.stream().anyMatch(rule -> rule.effect().startsWith("args"))
            || suffixes.containsKey("args"));
    yaml.line(0, "groups:");
    if (!valid.isEmpty()) {
      writeGroup(
          "tests",
          "the %d .%s files are the tests.".formatted(valid.size(), extension),
          List.of(glob("**")),
          invalidGlobs.isEmpty() ? 100 : 80);
      if (!invalidGlobs.isEmpty()) {
        yaml.line(4, "exclude: " + YamlText.list(invalidGlobs));
      }
      writeExpect(valid, suffixes, rules, table);
    }
    if (!invalidGlobs.isEmpty()) {
      writeGroup(
          "invalid",
          "the tests in " + String.join(", ", invalidFolders) + " must be rejected.",
          invalidGlobs,
          valid.isEmpty() ? 100 : 20);
      yaml.line(4, "expect: {rejected: true}");
    }
    return yaml.toString();
  }

  private Optional<String> outermostInvalidFolder(String test) {
    return Stream.of(PathText.folderOf(PathText.below(top, test)).split("/", -1))
        .filter(folder -> INVALID.matcher(folder).matches())
        .findFirst();
  }

  /** Where a file holds a test's output, a comment such as "Output: the sum" is only prose. */
  private List<CommentStyles.Rule> commentRules(
      List<String> valid, Map<String, List<String>> suffixes) {
    List<CommentStyles.Rule> withoutAFile =
        CommentStyles.usedIn(
            valid.stream()
                .filter(test -> AnswerSuffixes.outputOf(test, suffixes, files).isEmpty())
                .map(this::textOf)
                .toList());
    return CommentStyles.usedIn(valid.stream().map(this::textOf).toList()).stream()
        .filter(rule -> !rule.givesOutput() || withoutAFile.contains(rule))
        .toList();
  }

  /** SysY's files do. So, most likely, do many files that all end in a number up to 255. */
  private boolean outputsEndInStatus(List<String> valid, Map<String, List<String>> suffixes) {
    List<String> lastLines =
        valid.stream()
            .flatMap(test -> AnswerSuffixes.outputOf(test, suffixes, files).stream())
            .map(path -> textOf(path).strip())
            .map(text -> text.substring(text.lastIndexOf('\n') + 1))
            .toList();
    return lastLines.size() >= (extension.equals("sy") ? 1 : OUTPUTS_THAT_SHOW_A_HABIT)
        && lastLines.stream()
            .allMatch(line -> line.matches("\\d{1,3}") && Integer.parseInt(line) < 256);
  }

  private String writeBuiltIn() {
    yaml.line(0, "groups:");
    yaml.guess(
        2,
        "the ."
            + extension
            + " files are in a built-in language, so Lockstep's reference gives the answers.");
    yaml.line(
        2,
        "- {name: tests, phase: "
            + (extension.equals("vc") ? "jvm" : "tm")
            + ", tests: "
            + YamlText.quoted(glob("**"))
            + ", points: 100}");
    return yaml.toString();
  }

  private void writePipeline(boolean rejects, boolean hasArguments) {
    String arguments = hasArguments ? " $ARGS" : "";
    String rejection = rejects ? ", rejects: nonzero" : "";
    yaml.line(0, "pipelines:");
    yaml.line(2, "main:");
    yaml.guess(
        4, "students hand in an interpreter called ./compiler. Write their real command here.");
    yaml.line(4, "- {run: './compiler \"$TEST\"" + arguments + "', stdin: input" + rejection + "}");
    yaml.line(4, "# For a compiler that emits assembly, use steps like these instead:");
    yaml.line(
        4, "# - {run: './compiler \"$TEST\" -o /tmp/out.s', gives: /tmp/out.s" + rejection + "}");
    yaml.line(4, "# - {name: link, run: 'gcc \"$GIVEN\" -o /tmp/program', gives: /tmp/program}");
    yaml.line(4, "# - {name: run, run: '\"$GIVEN\"" + arguments + "', stdin: input}");
  }

  private void writeGroup(String name, String guess, List<String> globs, int points) {
    yaml.line(2, "- name: " + name);
    yaml.line(4, "pipeline: main");
    yaml.line(4, "points: " + points);
    yaml.guess(4, guess);
    yaml.line(4, "tests: " + YamlText.list(globs));
    if (files.paths().stream().anyMatch(path -> path.endsWith(".h") && PathText.isIn(top, path))) {
      yaml.guess(4, "tests include the headers in their folder.");
      yaml.line(4, "companions: '*.h'");
    }
  }

  private void writeExpect(
      List<String> valid,
      Map<String, List<String>> suffixes,
      List<CommentStyles.Rule> rules,
      Optional<String> table) {
    if (suffixes.isEmpty() && rules.isEmpty() && table.isEmpty()) {
      return;
    }
    yaml.line(4, "expect:");
    if (!suffixes.isEmpty()) {
      boolean endsInStatus = outputsEndInStatus(valid, suffixes);
      yaml.guess(
          6,
          "these files hold each test's input and answer."
              + (endsInStatus ? " The last line is the exit status." : ""));
      yaml.line(6, "files:");
      suffixes.forEach(
          (key, templates) ->
              yaml.line(
                  8,
                  (endsInStatus && key.equals("stdout") ? "stdoutAndExit" : key)
                      + ": "
                      + YamlText.list(templates)));
    }
    if (!rules.isEmpty()) {
      yaml.guess(6, "these comments in the " + valid.size() + " tests give inputs and answers.");
      yaml.line(6, "comments:");
      rules.forEach(rule -> yaml.line(8, rule.asYaml()));
    }
    table.ifPresent(
        entry -> {
          yaml.guess(6, "this file holds the answers, under the tests' paths.");
          yaml.line(6, "json: " + entry);
        });
  }

  /** A JSON object whose keys are paths of tests, as the value of {@code json}. */
  private Optional<String> answerTable(List<String> valid) {
    for (String path : withExtension(files, "json")) {
      JsonNode table = objectIn(path);
      if (table.propertyNames().stream()
          .limit(50)
          .anyMatch(
              key ->
                  table.get(key).isObject()
                      && valid.stream().anyMatch(test -> ("/" + test).endsWith("/" + key)))) {
        Map<String, String> fields = new TreeMap<>();
        for (JsonNode entry : table) {
          for (String field : entry.propertyNames()) {
            String role =
                field.matches("(?i).*(code|status|exit).*")
                    ? "exit"
                    : field.matches("(?i).*err.*")
                        ? "stderr"
                        : field.matches("(?i).*out.*") ? "stdout" : "";
            if (!role.isEmpty()) {
              fields.putIfAbsent(role, role + ": " + YamlText.quoted(field));
            }
          }
        }
        return Optional.of(
            "{file: "
                + YamlText.quoted(path)
                + fields.values().stream().map(field -> ", " + field).collect(joining())
                + "}");
      }
    }
    return Optional.empty();
  }

  private JsonNode objectIn(String path) {
    try {
      return JsonMapper.shared().readTree(textOf(path));
    } catch (JacksonException notJson) {
      return JsonMapper.shared().createObjectNode();
    }
  }

  private String glob(String folders) {
    return PathText.join(Glob.quote(top), folders + "/*." + extension);
  }

  private String textOf(String path) {
    return Source.decode(path, files.bytes(path).orElseThrow()).text();
  }
}
