package dev.lockstep.harness.assignment;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.pipeline.Command;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.pipeline.StepPaths;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads {@code pipelines}, and finds what would go wrong before any of them runs. */
final class PipelineReader {
  private static final List<String> STEP_KEYS =
      List.of(
          "name",
          "run",
          "stdin",
          "gives",
          "rejects",
          "seconds",
          "memoryMb",
          "outputKb",
          "stderr",
          "cost");
  private static final int MAX_STEPS = 12;
  private static final Pattern SUPPORT_FILE =
      Pattern.compile("\\$\\{?SUPPORT}?\"?/([\\w./+-]++)(?![*?\\[{$])");

  private final Settings top;
  private final Settings all;
  private final FileTree support;
  private final Map<String, Pipeline> pipelines = new LinkedHashMap<>();

  PipelineReader(Settings top, FileTree support) {
    this.top = top;
    this.all = top.anyKeys("pipelines");
    this.support = support;
    for (String name : all.keys()) {
      List<Settings> written = all.sections(name, STEP_KEYS);
      if (written.size() > MAX_STEPS) {
        all.blame(name, "a pipeline can have at most " + MAX_STEPS + " steps");
      }
      List<Step> steps = new ArrayList<>();
      written.forEach(
          step -> steps.add(step(step, steps.size(), steps.size() == written.size() - 1)));
      if (!steps.isEmpty()) {
        pipelines.put(name, new Pipeline(name, List.copyOf(steps)));
      }
    }
  }

  /** The one that a group names; empty after an error. */
  Optional<Pipeline> of(Settings group) {
    String name = group.text("pipeline");
    List<String> known = List.copyOf(all.keys());
    if (!known.contains(name) && !top.isBlamed("pipelines")) {
      group.blame(
          "pipeline",
          "there is no pipeline "
              + Printable.quote(name)
              + (known.isEmpty() ? "; define it under 'pipelines'" : Spelling.hint(name, known)));
    }
    return Optional.ofNullable(pipelines.get(name));
  }

  private Step step(Settings step, int index, boolean isLast) {
    var command = new Command.Shell(step.command("run"));
    Step.Input stdin = step.choice("stdin", Step.Input.NOTHING);
    if (index == 0) {
      for (String variable : List.of("GIVEN", "SUPPORT", "LIBRARIES")) {
        if (command.mentions(variable)) {
          step.blame(
              "run",
              "only steps after the first have $"
                  + variable
                  + ". The first has $TEST and the overlay");
        }
      }
      if (step.has("cost")) {
        step.blame(
            "cost",
            "the first step is the student's own, so it could report a false cost. "
                + "Measure it in a later step");
      }
    } else {
      if (command.mentions("TEST")) {
        step.blame(
            "run",
            "only the first step has $TEST. A later step has $GIVEN, or the test's text with 'stdin: test'");
      }
      checkSupport(step, command);
    }
    var cost = step.pattern("cost");
    if (cost != null && cost.groupCount() == 0) {
      step.blame(
          "cost", "the pattern needs a group around the number, as in 'instructions: (\\d+)'");
    }
    return new Step(
        Objects.toString(step.optionalText("name"), ""),
        step.lineOf("run"),
        command,
        stdin,
        gives(step, index, isLast),
        rejects(step),
        limits(step),
        step.optionalText("stderr"),
        cost);
  }

  /** A staff command that is no step of a pipeline, and runs beside the support folder. */
  Step staffCommand(Settings settings, String key, String name) {
    var command = new Command.Shell(settings.command(key));
    checkSupport(settings, command);
    return new Step(
        name,
        settings.lineOf(key),
        command,
        Step.Input.NOTHING,
        List.of(),
        Rejects.NEVER,
        limits(settings),
        null,
        null);
  }

  private static Step.OwnLimits limits(Settings step) {
    return new Step.OwnLimits(
        step.has("seconds") ? step.millis("seconds", 0.05, 600, 0) : null,
        step.has("memoryMb") ? step.whole("memoryMb", 8, 16_384, 0) : null,
        step.has("outputKb") ? step.whole("outputKb", 1, 8_192, 0) : null);
  }

  private void checkSupport(Settings step, Command.Shell command) {
    if (command.mentions("SUPPORT")
        && !top.has("support")
        && !top.has("supportBuild")
        && !top.isBlamed("support")) {
      step.blame("run", "the step uses $SUPPORT, but the assignment has no 'support' folder");
    } else if (!top.has("supportBuild") && !support.files().isEmpty()) {
      SUPPORT_FILE
          .matcher(command.text())
          .results()
          .flatMap(use -> PathText.normalised(use.group(1)).stream())
          .filter(path -> !support.has(path) && support.under(path).files().isEmpty())
          .forEach(path -> step.blame("run", "the support folder has no " + Printable.quote(path)));
    }
  }

  private static List<String> gives(Settings step, int index, boolean isLast) {
    List<String> gives = step.texts("gives");
    if (isLast) {
      if (!gives.equals(List.of(Step.STDOUT))) {
        step.noteUnused(
            "gives",
            "the last step's standard output is the result. To mark the file, add a step that runs: cat \"$GIVEN\"");
      }
      return List.of();
    }
    if (index == 0 && gives.isEmpty()) {
      step.blame(
          "gives", "the step gives no file to the next one. Add 'gives: FILE' or 'gives: stdout'");
    }
    Map<String, String> variables = Map.of(index == 0 ? "TEST" : "GIVEN", "/tmp/input.x");
    Set<String> names = new HashSet<>();
    for (String file : gives) {
      Optional<String> path = StepPaths.resolve(file, index, variables);
      if (file.equals(Step.STDOUT) && gives.size() > 1) {
        step.blame(
            "gives", "'stdout' cannot be in a list. Send the output to a file, and give that");
      } else if (path.isEmpty()) {
        step.blame(
            "gives",
            "%s must be in /tmp or in the step's own folder. It may use $%s, and * in its last part"
                .formatted(Printable.quote(file), index == 0 ? "TEST" : "GIVEN"));
      } else if (!names.add(PathText.nameOf(path.get()))) {
        step.blame(
            "gives", "the next step gets the files in one folder, so their names must differ");
      }
    }
    return gives;
  }

  private static Rejects rejects(Settings step) {
    List<String> words = step.texts("rejects");
    Set<Integer> statuses = new TreeSet<>();
    for (String word : words) {
      if (word.matches("\\d{1,3}") && Integer.parseInt(word) <= 255) {
        statuses.add(Integer.parseInt(word));
      } else if (!word.equals("nonzero")) {
        step.blame(
            "rejects",
            "'rejects' must be nonzero, or a list of exit statuses from 0 to 255, not "
                + Printable.quote(word));
      }
    }
    statuses.stream()
        .filter(Rejects::isSignal)
        .forEach(
            status ->
                step.note(
                    "rejects",
                    status
                        + " has no effect in 'rejects', because a shell uses that status to report a signal."));
    return new Rejects(statuses, words.contains("nonzero"));
  }

  void noteUnused(List<Group> groups) {
    pipelines.forEach(
        (name, pipeline) -> {
          List<Group> users =
              groups.stream().filter(group -> group.pipeline().name().equals(name)).toList();
          if (users.isEmpty()) {
            all.noteUnused(name, "no group uses this pipeline");
          } else if (users.stream().allMatch(group -> group.efficiency() == null)) {
            pipeline.steps().stream()
                .filter(step -> step.cost() != null)
                .forEach(
                    step ->
                        top.problems()
                            .note(
                                step.line(),
                                "'cost' has no effect, because no group with this pipeline has 'efficiency'."));
          }
        });
  }

  /** Those of the visible groups. */
  Map<String, Object> published(List<Group> groups) {
    Map<String, Object> visible = new LinkedHashMap<>();
    groups.stream()
        .filter(group -> !group.hidden())
        .forEach(group -> all.copy(group.pipeline().name(), visible));
    return visible;
  }
}
