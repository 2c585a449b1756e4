package jasmin;

import jas.ClassEnv;
import java.io.InputStream;
import java_cup.runtime.Symbol;

/** Assembles one class and prints nothing: the first error is thrown. */
public final class SilentClassFile extends ClassFile {
  /** Gives every instruction the number of its line in the text, for stack traces. */
  public void read(InputStream text) throws Exception {
    filename = "code.j";
    auto_number = true;
    class_env = new ClassEnv();
    scanner = new Scanner(text);
    new parser(this, scanner) {
      @Override
      public void syntax_error(Symbol token) {
        throw new IllegalArgumentException(
            "this is not a directive, a label or an instruction with the right operands");
      }
    }.parse();
  }

  /** The line of the token read last. */
  public int line() {
    return scanner.token_line_num;
  }

  @Override
  void report_error(String message) {
    throw new IllegalArgumentException(message);
  }
}
