package dev.lockstep.harness.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Resources;
import dev.lockstep.harness.text.Printable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The handout and the starter: an assignment's own files, joined with those that Lockstep has. */
final class StudentFiles {
  static final String STARTER = "starter";

  private static final Map<String, List<String>> STARTERS =
      Map.of(
          "c", List.of("run", "Makefile", "main.c"),
          "java", List.of("run", "build", "Main.java"),
          "python", List.of("run", "main.py"));

  private StudentFiles() {}

  static String handout(Settings top, FileTree files) throws InvalidAssignmentException {
    var text = new StringBuilder();
    files.paths().stream()
        .filter("handout.md"::equalsIgnoreCase)
        .findFirst()
        .flatMap(files::bytes)
        .ifPresent(bytes -> text.append(Source.decode("handout.md", bytes).text()));
    for (String page : top.texts("appendices")) {
      byte[] bytes =
          Resources.find("docs/" + page + ".md")
              .filter(found -> page.matches("[a-z/-]+"))
              .orElseThrow(
                  () -> top.blame("appendices", "the manual has no page " + Printable.quote(page)));
      text.append('\n').append(asAppendix(new String(bytes, UTF_8)));
    }
    return text.toString();
  }

  /**
   * Moves each heading down a level, and drops pictures and links to other pages, which do not come
   * along.
   */
  private static String asAppendix(String page) {
    var text = new StringBuilder();
    boolean inCode = false;
    for (String line : page.lines().toList()) {
      inCode ^= line.startsWith("```");
      if (!inCode && line.startsWith("![")) {
        continue;
      }
      String unlinked = line.replaceAll("\\[([^]]+)]\\([^):]*\\.md[^)]*\\)", "$1");
      text.append(inCode ? line : line.startsWith("#") ? "#" + unlinked : unlinked).append('\n');
    }
    return text.toString();
  }

  static FileTree starter(Settings top, FileTree files) throws InvalidAssignmentException {
    var starter = new TreeMap<String, FileTree.File>();
    for (String language : top.choices("starters", List.of("c", "java", "python"))) {
      for (String name : STARTERS.getOrDefault(language, List.of())) {
        String path = language + "/" + name;
        boolean isScript = name.equals("run") || name.equals("build");
        starter.put(path, new FileTree.File(Resources.require("starters/" + path), isScript));
      }
    }
    starter.putAll(files.under(STARTER).files());
    return new FileTree(starter);
  }

  /** Copying the tests into the starter is an easy way to hand out the hidden ones. */
  static void refuseHiddenTestsInStarter(Assignment assignment) throws InvalidAssignmentException {
    Map<ByteBuffer, String> secret = testsByContent(assignment, true);
    secret.keySet().removeAll(testsByContent(assignment, false).keySet());
    for (var file : assignment.files().under(STARTER).files().entrySet()) {
      byte[] bytes = file.getValue().bytes();
      String test = secret.get(ByteBuffer.wrap(bytes));
      if (test != null && bytes.length > 0) {
        throw new InvalidAssignmentException(
            STARTER + "/" + file.getKey(),
            1,
            "students would get this copy of the hidden test " + test);
      }
    }
  }

  private static Map<ByteBuffer, String> testsByContent(Assignment assignment, boolean hidden) {
    Map<ByteBuffer, String> paths = new HashMap<>();
    assignment.groups().stream()
        .filter(group -> group.hidden() == hidden)
        .flatMap(group -> group.tests().stream())
        .map(Group.Test::path)
        .filter(Objects::nonNull)
        .forEach(
            path -> paths.put(ByteBuffer.wrap(assignment.files().bytes(path).orElseThrow()), path));
    return paths;
  }
}
