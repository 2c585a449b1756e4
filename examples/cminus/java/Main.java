import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two code generators for valid C-Minus programs, written from the handouts alone. */
final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Node program =
        new Parser(Files.readString(Path.of(args[1]), StandardCharsets.ISO_8859_1)).program();
    System.out.print(args[0].equals("ir") ? ThreeAddress.of(program) : TinyMachine.of(program));
  }
}
