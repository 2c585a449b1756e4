import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A starting point. The grader calls: run PHASE FILE [OPTION...] */
final class Main {
  private Main() {}

  /** Rejects the input. The kind is "lexical", "syntax" or "semantic". */
  static void reject(int line, String kind, String message) {
    System.err.println(line + ": " + kind + " error: " + message);
    System.exit(1);
  }

  public static void main(String[] args) throws IOException {
    String phase = args[0];
    String text = new String(Files.readAllBytes(Path.of(args[1])), StandardCharsets.UTF_8);

    // Your compiler goes here. Results go to standard output, and debug output to standard error.
    System.err.println(
        phase + ": read " + text.length() + " characters; this phase is not written yet");
    System.exit(2);
  }
}
