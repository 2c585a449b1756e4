package dev.lockstep.harness.draft;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Converts a configuration of Dragon-Runner, whose toolchains are the same as our pipelines. */
public final class DragonRunnerDraft {
  private static final String RUN_TIME_ERRORS =
      "SizeError|IndexError|MathError|StrideError|MainError";

  private final JsonNode config;
  private final YamlText yaml = new YamlText();

  private DragonRunnerDraft(JsonNode config) {
    this.config = config;
  }

  /** Empty if the bytes are no such configuration, and refused if they are a damaged one. */
  public static Optional<DragonRunnerDraft> read(byte[] bytes) throws RefusedException {
    String text = Source.decode("", bytes).text();
    try {
      JsonNode config = JsonMapper.shared().readTree(text);
      boolean fits =
          config.path("testDir").isString()
              && !config.path("testDir").asString().contains("\0")
              && config.path("toolchains").isObject()
              && !config.path("toolchains").isEmpty()
              && config
                  .path("toolchains")
                  .valueStream()
                  .allMatch(steps -> steps.isArray() && !steps.isEmpty());
      return fits ? Optional.of(new DragonRunnerDraft(config)) : Optional.empty();
    } catch (JacksonException notJson) {
      if (text.contains("\"toolchains\"")) {
        throw new RefusedException(
            "Line %d of the Dragon-Runner configuration is not valid JSON: %s"
                .formatted(
                    notJson.getLocation() == null ? 1 : notJson.getLocation().getLineNr(),
                    Printable.line(notJson.getOriginalMessage())));
      }
      return Optional.empty();
    }
  }

  /** The folder of its test packages, from the configuration's own folder. */
  public String testFolder() {
    return config.path("testDir").asString();
  }

  /**
   * The packages are the folders in the given one, which is named as it will be in the assignment.
   */
  public String write(String title, String folder, FileTree packages) {
    yaml.line(
        0,
        "# Converted from Dragon-Runner. Correct each guess, then run 'lockstep check' on this folder.");
    yaml.line(0, "title: " + YamlText.quoted(title));
    yaml.line(
        0,
        "errors: {pattern: '(?P<kind>\\w+Error)(?:\\s+on\\s+[Ll]ine\\s+(?P<line>\\d+))?', marks: [kind, line]}");
    yaml.guess(
        0,
        "a submission's build produces "
            + executable()
            + ". Add 'packages' for tools such as clang or llvm.");
    yaml.line(0, "pipelines:");
    JsonNode toolchains = config.path("toolchains");
    for (String name : toolchains.propertyNames()) {
      yaml.line(2, YamlText.quoted(name) + ":");
      writeSteps(toolchains.get(name).valueStream().toList());
    }
    yaml.guess(0, "each package of tests is worth the same.");
    yaml.line(0, "groups:");
    List<String> names =
        packages.paths().stream()
            .filter(path -> path.contains("/"))
            .map(path -> path.substring(0, path.indexOf('/')))
            .distinct()
            .toList();
    boolean isFirst = true;
    for (String toolchain : toolchains.propertyNames()) {
      for (String name : names.isEmpty() ? List.of("") : names) {
        String group =
            (name.isEmpty() ? "tests" : name) + (toolchains.size() > 1 ? "-" + toolchain : "");
        yaml.line(2, "- name: " + YamlText.quoted(group));
        yaml.line(4, "pipeline: " + YamlText.quoted(toolchain));
        yaml.line(4, "points: 10");
        String tests = Glob.quote(PathText.join(folder, name));
        yaml.line(4, "tests: " + YamlText.quoted(PathText.join(tests, "**")));
        if (packages.under(name).paths().stream().anyMatch(path -> path.endsWith(".ins"))) {
          yaml.line(4, "exclude: " + YamlText.quoted(PathText.join(tests, "**/*.ins")));
        }
        yaml.line(4, "compare: exact");
        writeExpect(isFirst);
        isFirst = false;
      }
    }
    return yaml.toString();
  }

  private void writeExpect(boolean inFull) {
    yaml.line(4, inFull ? "expect: &directives" : "expect: *directives");
    if (inFull) {
      yaml.line(6, "lastLineEnd: false");
      yaml.line(6, "comments:");
      Stream.of(
              "{match: '//.*?CHECK:.*?(" + RUN_TIME_ERRORS + ").*', kind: '$1'}",
              "{match: '//.*?CHECK:.*?\\w+Error.*?on\\s+[Ll]ine\\s+(\\d+).*', line: '$1'}",
              "{match: '//.*?CHECK_FILE:(.*)', stdoutFile: '$1'}",
              "{match: '//.*?INPUT_FILE:(.*)', stdinFile: '$1'}",
              "{match: '//.*?CHECK:(.*)', stdout: '$1'}",
              "{match: '//.*?INPUT:(.*)', stdin: '$1'}")
          .forEach(rule -> yaml.line(8, "- " + rule));
    }
  }

  /**
   * Only a first step can start the student's program, so the steps up to its last use become one.
   */
  private void writeSteps(List<JsonNode> steps) {
    int lastOwn = 0;
    for (int i = 0; i < steps.size(); i++) {
      lastOwn = steps.get(i).toString().contains("$EXE") ? i : lastOwn;
    }
    List<String> commands = new ArrayList<>();
    String input = "\"$TEST\"";
    for (int i = 0; i < steps.size(); i++) {
      JsonNode step = steps.get(i);
      boolean isLast = i == steps.size() - 1;
      boolean hasFile = step.path("output").isString();
      String output =
          "/tmp/"
              + (hasFile ? PathText.nameOf(step.path("output").asString()) : "output-" + (i + 1));
      // The library is where the build left it, until a step has handed it on.
      String libraryFolder = i <= lastOwn ? "bin" : "/tmp";
      commands.add(
          command(step, input, output, libraryFolder)
              + (hasFile
                  ? (isLast ? " > /dev/null && cat " + output : "")
                  : (isLast ? "" : " > " + output)));
      input = i < lastOwn ? output : "\"$GIVEN\"";
      if (i >= lastOwn) {
        List<String> gives =
            runtime()
                .map(library -> List.of(output, libraryFolder + "/" + library))
                .orElse(List.of(output));
        yaml.line(
            4,
            "- {name: "
                + YamlText.quoted(step.path("stepName").asString("step"))
                + ", run: "
                + YamlText.quoted(String.join(" && ", commands))
                + (isLast ? "" : ", gives: " + YamlText.list(gives))
                + (step.path("usesInStr").asBoolean(false) ? ", stdin: input" : "")
                + (step.path("allowError").asBoolean(false) ? ", rejects: nonzero" : "")
                + "}");
        commands.clear();
      }
    }
  }

  private String command(JsonNode step, String input, String output, String libraryFolder) {
    String program = step.path("executablePath").asString("");
    String preload =
        step.path("usesRuntime").asBoolean(false)
            ? runtime()
                .map(
                    library ->
                        "LD_LIBRARY_PATH=%1$s LD_PRELOAD=%1$s/%2$s "
                            .formatted(libraryFolder, library))
                .orElse("")
            : "";
    return preload
        + Stream.concat(
                Stream.of(program.startsWith("/") ? PathText.nameOf(program) : program),
                step.path("arguments").valueStream().map(word -> word.asString("")))
            .map(
                word ->
                    word.matches("[\\w$./=,+:@%-]+")
                        ? word
                        : '"' + word.replaceAll("[\"\\\\`]", "\\\\$0") + '"')
            .map(
                word ->
                    word.replace("$EXE", executable())
                        .replace("$INPUT", input)
                        .replace("$OUTPUT", output)
                        .replace("$RT_PATH", libraryFolder)
                        .replace(
                            "$RT_LIB",
                            PathText.withoutExtension(runtime().orElse(""))
                                .replaceFirst("^lib", "")))
            .collect(joining(" "));
  }

  private String executable() {
    return "./bin/" + firstName("testedExecutablePaths").orElse("compiler");
  }

  /** The file of the student's own run-time library, which travels with the emitted code. */
  private Optional<String> runtime() {
    return firstName("runtimes");
  }

  private Optional<String> firstName(String key) {
    return config
        .path(key)
        .valueStream()
        .findFirst()
        .map(path -> PathText.nameOf(path.asString("")));
  }
}
