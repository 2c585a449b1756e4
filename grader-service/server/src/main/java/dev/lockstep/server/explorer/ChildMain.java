package dev.lockstep.server.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.run.DeepStack;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * The child JVM. It prints an empty line when it is ready. It then reads a query a line, and
 * answers each with a panel a line and an empty line, until its input ends.
 */
final class ChildMain {
  /** The most that the panels of one answer may take, as JSON. */
  private static final int MAX_ANSWER_CHARACTERS = 600_000;

  private final JsonMapper json = JsonMapper.shared();
  private final PrintStream out;
  private int room;

  private ChildMain(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] arguments) throws IOException {
    // Loading classes must not count against the first query's time.
    var rehearsal = new ChildMain(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    for (Subject subject : Subject.values()) {
      rehearsal.answer(rehearsal.json.writeValueAsString(subject.example(subject.stages())));
    }
    var child =
        new ChildMain(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    child.out.println();
    new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(child::answer);
  }

  private void answer(String query) {
    room = MAX_ANSWER_CHARACTERS;
    var exploration = new Exploration(json.readValue(query, Query.class), this::send);
    DeepStack.call(
        () -> {
          exploration.run();
          return true;
        });
    out.println();
  }

  private void send(Panel panel) {
    String line = json.writeValueAsString(panel);
    if (line.length() > room) {
      line =
          json.writeValueAsString(
              Panel.problem(panel.title(), "This is too large for the page. Use refc."));
    }
    room -= line.length();
    out.println(line);
  }
}
