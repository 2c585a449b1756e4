package dev.lockstep.harness.run;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.pipeline.Command;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.pipeline.StepPaths;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Setup;
import dev.lockstep.supervisor.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the steps for one question into requests for a sandbox. */
record StepRequests(Question question, Limits limits, String runScript, List<String> forbidden) {

  /** The compiler sees the program's arguments only if its own command asks for them. */
  Request first(Step step) {
    String folder = StepPaths.testFolder(question.extras().companions().paths());
    String test = folder + "/" + question.fileName();
    List<Request.File> files = filesIn(folder, question.extras().companions());
    files.add(new Request.File(test, question.file(), false));
    Map<String, String> variables = new HashMap<>(Map.of("OCAMLRUNPARAM", "b"));
    if (step.command() instanceof Command.Shell) {
      variables.put("TEST", test);
    }
    if (step.command().mentions("ARGS")) {
      variables.put("ARGS", question.extras().arguments());
    }
    return request(step, 0, files, variables, folder + "/");
  }

  Request later(Step step, int index, List<Request.File> given) {
    FileTree libraries = question.extras().libraries();
    List<Request.File> files = new ArrayList<>();
    libraries
        .files()
        .forEach(
            (path, file) ->
                files.add(
                    new Request.File(
                        StepPaths.LIBRARIES + "/" + PathText.nameOf(path),
                        file.bytes(),
                        file.executable())));
    Map<String, String> variables = new HashMap<>();
    variables.put("LIBRARIES", files.stream().map(Request.File::path).collect(joining(" ")));
    given.forEach(
        file ->
            files.add(
                new Request.File(
                    Wire.SCRATCH + "/" + file.path(), file.bytes(), file.executable())));
    variables.put("GIVEN", Wire.SCRATCH + "/" + given.get(0).path());
    variables.put("SUPPORT", StepPaths.SUPPORT);
    variables.put("ARGS", question.extras().arguments());
    return request(step, index, files, variables, "");
  }

  /** A staff command that looks at the test and at other files, each named by a variable. */
  Request inspecting(Step step, Map<String, byte[]> others, Map<String, String> more) {
    List<Request.File> files = new ArrayList<>();
    Map<String, String> variables =
        new HashMap<>(Map.of("SUPPORT", StepPaths.SUPPORT, "ARGS", question.extras().arguments()));
    variables.putAll(more);
    Map<String, byte[]> all = new HashMap<>(others);
    all.putAll(Map.of("TEST", question.file(), "INPUT", question.stdin()));
    all.forEach(
        (variable, bytes) -> {
          String path =
              Wire.SCRATCH
                  + "/"
                  + (variable.equals("TEST")
                      ? question.fileName()
                      : variable.toLowerCase(Locale.ROOT) + "-file");
          files.add(new Request.File(path, bytes, false));
          variables.put(variable, path);
        });
    // A veto may have to compile the test, with its headers.
    question
        .extras()
        .companions()
        .files()
        .forEach(
            (path, file) ->
                files.add(
                    new Request.File(
                        Wire.SCRATCH + "/" + PathText.nameOf(path),
                        file.bytes(),
                        file.executable())));
    return request(step, 1, files, variables, "");
  }

  /** What a step that succeeded leaves for the next. */
  static List<Request.File> handedOn(Step step, CommandResult result, List<Request.File> given) {
    if (step.givesItsOutput()) {
      return List.of(new Request.File(StepPaths.GIVEN_OUTPUT, result.stdout(), false));
    }
    return step.gives().isEmpty() ? given : result.files().given();
  }

  private Request request(
      Step step,
      int index,
      List<Request.File> files,
      Map<String, String> variables,
      String testFolder) {
    List<String> command =
        step.command() instanceof Command.Shell shell
            ? List.of("sh", "-c", index == 0 ? shell.text() : shell.endingInExec())
            : Stream.concat(Stream.of(runScript), question.arguments(testFolder).stream()).toList();
    List<String> gives =
        step.givesItsOutput()
            ? List.of()
            : step.gives().stream()
                .map(file -> StepPaths.resolve(file, index, variables).orElse(Wire.SCRATCH))
                .toList();
    byte[] stdin =
        switch (step.stdin()) {
          case NOTHING -> new byte[0];
          case TEST -> question.file();
          case INPUT -> question.stdin();
        };
    return new Request(
        Request.Kind.CASE,
        files,
        command,
        stdin,
        budgetOf(step, limits),
        new Setup(
            StepPaths.startFolder(index), variables, gives, index == 0 ? forbidden : List.of()));
  }

  static Budget budgetOf(Step step, Limits limits) {
    Step.OwnLimits own = step.limits();
    return Workbench.budget(
        requireNonNullElse(own.millis(), limits.caseMillis()),
        requireNonNullElse(own.memoryMb(), limits.memoryMb()),
        requireNonNullElse(own.outputKb(), limits.outputKb()) << 10);
  }

  private static List<Request.File> filesIn(String folder, FileTree tree) {
    List<Request.File> files = new ArrayList<>();
    tree.files()
        .forEach(
            (path, file) ->
                files.add(
                    new Request.File(
                        "/" + PathText.normalised(folder + "/" + path).orElseThrow(),
                        file.bytes(),
                        file.executable())));
    return files;
  }
}
