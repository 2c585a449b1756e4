package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.supervisor.wire.OutputCursor;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;

/**
 * Runs an emitted class in a fresh JVM, to find the line of its text that prints one character of
 * the output. In place of that output it prints such lines' numbers, and the last one is the
 * answer.
 */
public final class PrintSpy extends OutputStream {
  private final PrintStream answers = System.out;
  private final String sourceName;
  private final OutputCursor cursor;
  private int lastAnswer;

  private PrintSpy(String sourceName, OutputCursor cursor) {
    this.sourceName = sourceName;
    this.cursor = cursor;
  }

  /**
   * The arguments are the class's name with dots, the character's line and column, and the file
   * name that the program's classes have in a stack trace.
   */
  public static void main(String[] args) throws ReflectiveOperationException {
    var cursor = new OutputCursor(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    System.setOut(new PrintStream(new PrintSpy(args[3], cursor), true, UTF_8));
    Method main = Class.forName(args[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) new String[0]);
  }

  @Override
  public void write(int next) {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    OutputCursor.Progress progress = OutputCursor.Progress.BEFORE;
    for (int i = 0; i < length && progress != OutputCursor.Progress.THERE; i++) {
      progress = cursor.pass(bytes[offset + i]);
    }
    // Each answer is given at once, since the program may end in any way before the next.
    if (progress != OutputCursor.Progress.BEFORE) {
      answer(printingLine());
    }
    if (progress == OutputCursor.Progress.THERE) {
      Runtime.getRuntime().halt(0);
    }
  }

  private int printingLine() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> sourceName.equals(frame.getFileName())).findFirst())
        .map(StackWalker.StackFrame::getLineNumber)
        .orElse(0);
  }

  private void answer(int line) {
    if (line != lastAnswer) {
      answers.println(line);
      answers.flush();
      lastAnswer = line;
    }
  }
}
