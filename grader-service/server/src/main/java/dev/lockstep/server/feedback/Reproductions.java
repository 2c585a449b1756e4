package dev.lockstep.server.feedback;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Phase;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The files and the command with which someone can run a test on their own machine. */
record Reproductions(Assignment assignment) {
  /** A test's files by name, and the command that runs it from the submission's folder. */
  record Reproduction(Map<String, byte[]> files, String command) {}

  /** For a case whose evidence the reader may see; this does no filtering of its own. */
  public Reproduction find(String groupName, String caseName) {
    Group group = assignment.group(groupName).orElseThrow();
    Question question =
        group.tests().stream()
            .filter(test -> test.name().equals(caseName))
            .findAny()
            .orElseThrow()
            .question();
    String stem = caseName.replaceAll("[^\\w.-]|^[.-]", "_");
    String file = stem + "." + question.extension();
    Map<String, byte[]> files = new LinkedHashMap<>(Map.of(file, question.file()));
    String stdin = "";
    if (question.stdin().length > 0) {
      files.put(stem + ".in", question.stdin());
      stdin = " < " + stem + ".in";
    }
    String call =
        Stream.concat(
                Stream.of("./run", question.phase(), file), question.marking().options().stream())
            .map(Reproductions::quoted)
            .collect(joining(" "));
    if (group.phase().use() != Phase.Use.EMITS_CODE) {
      return new Reproduction(files, call + stdin);
    }
    String program = "out." + Map.of("ir", "tac", "jvm", "j").getOrDefault(question.phase(), "tm");
    return new Reproduction(files, call + " > " + program + " && refc run " + program + stdin);
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
