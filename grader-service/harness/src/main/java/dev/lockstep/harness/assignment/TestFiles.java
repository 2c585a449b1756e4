package dev.lockstep.harness.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The tests that lie directly in one folder. */
record TestFiles(FileTree files, String folder, Phase phase, Marking marking) {
  private static final int MAX_TEST_BYTES = 1 << 20;

  /** Notes, and outputs that an author keeps beside the inputs. */
  private static final Set<String> IGNORED = Set.of("md", "out");

  /** A folder as written in the settings, in the spelling of a {@link FileTree}. */
  static String folder(Settings settings, String key, String written)
      throws InvalidAssignmentException {
    List<String> parts = Arrays.asList(written.split("[/\\\\]", -1));
    if (parts.contains("..") || parts.get(0).isEmpty()) {
      throw settings.blame(key, Printable.quote(written) + " is outside the assignment's folder");
    }
    return String.join("/", parts.stream().filter(part -> !part.matches("\\.?")).toList());
  }

  /** A folder that must not reach students along with the starter files. */
  static String privateFolder(Settings settings, String key, String written)
      throws InvalidAssignmentException {
    String folder = folder(settings, key, written);
    if ((folder + "/").startsWith(StudentFiles.STARTER + "/")) {
      throw settings.blame(key, Printable.quote(written) + " would be handed out with the starter");
    }
    return folder;
  }

  List<Group.Test> read(Settings group) throws InvalidAssignmentException {
    Map<String, String> inputs = new TreeMap<>();
    List<String> programs = new ArrayList<>();
    for (String name : files.under(folder).paths()) {
      String extension = Source.extensionOf(name);
      if (name.contains("/")
          || name.startsWith(".")
          || name.endsWith("~")
          || IGNORED.contains(extension)) {
        continue;
      }
      if (extension.equals("in")) {
        inputs.put(stem(name), name);
      } else if (!Assignment.namesSettings(pathOf(name))) {
        programs.add(name);
      }
    }
    if (programs.isEmpty()) {
      throw group.blame(
          "tests", "the group is empty: there are no tests in " + Printable.quote(folder));
    }
    List<Group.Test> tests = new ArrayList<>();
    for (String name : programs) {
      String input = inputs.remove(stem(name));
      byte[] stdin = input == null ? new byte[0] : stdin(input);
      String extension = extension(name);
      var question =
          new Question(phase.name(), extension, content(name, extension), stdin, marking);
      tests.add(new Group.Test(stem(name), pathOf(name), question));
    }
    if (!inputs.isEmpty()) {
      throw problem(
          inputs.values().iterator().next(), "there is no test of this name for it to feed");
    }
    return tests;
  }

  private String extension(String name) throws InvalidAssignmentException {
    String extension = Source.extensionOf(name);
    if (marking.ownReference()
        ? !extension.matches("\\w{1,16}")
        : !phase.extensions().contains(extension)) {
      throw problem(
          name,
          marking.ownReference()
              ? "a test needs an extension of letters and digits"
              : "the phase '%s' takes .%s files"
                  .formatted(phase.name(), String.join(", .", new TreeSet<>(phase.extensions()))));
    }
    return extension;
  }

  /**
   * Line ends and odd bytes are part of a programming language's rules, so a program is passed on
   * as it is unless it is UTF-16. How a grammar's author saved it is no concern of a student's.
   */
  private byte[] content(String name, String extension) throws InvalidAssignmentException {
    byte[] bytes = bytes(name);
    if (!marking.ownReference() && !Phases.PROGRAMS.contains(extension)) {
      return Source.decode(name, bytes).text().getBytes(UTF_8);
    }
    boolean wide =
        bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
    return wide ? Source.decodeVerbatim(name, bytes).text().getBytes(UTF_8) : bytes;
  }

  private byte[] stdin(String name) throws InvalidAssignmentException {
    return Source.decode(name, bytes(name)).text().getBytes(UTF_8);
  }

  private byte[] bytes(String name) throws InvalidAssignmentException {
    byte[] bytes = files.bytes(pathOf(name)).orElseThrow();
    if (bytes.length > MAX_TEST_BYTES) {
      throw problem(name, "larger than the limit of 1 MB for a test");
    }
    return bytes;
  }

  private String pathOf(String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  private static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private InvalidAssignmentException problem(String name, String message) {
    return new InvalidAssignmentException(pathOf(name), 1, message);
  }
}
