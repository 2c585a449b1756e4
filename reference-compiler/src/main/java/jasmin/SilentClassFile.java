package jasmin;

import jas.ClassEnv;
import java.io.InputStream;
import java_cup.runtime.Symbol;

/** Assembles one class and prints nothing: the first error is thrown. */
public final class SilentClassFile extends ClassFile {
  private int line;

  /** Gives every instruction the number of its line in the text, for stack traces. */
  public void read(InputStream text) throws Exception {
    filename = "code.j";
    auto_number = true;
    class_env = new ClassEnv();
    scanner = new Scanner(text);
    new parser(this, scanner) {
      /** The scanner counts a line end as part of the next line, which is not the one at fault. */
      @Override
      public Symbol scan() throws Exception {
        int previous = line;
        line = scanner.line_num;
        Symbol token = super.scan();
        line = token.sym == sym.SEP ? previous : scanner.token_line_num;
        return token;
      }

      @Override
      public void syntax_error(Symbol token) {
        throw new IllegalArgumentException(
            "this is not a directive, a label or an instruction with the right operands");
      }
    }.parse();
  }

  /** The line of the token read last. */
  public int line() {
    return line;
  }

  @Override
  void report_error(String message) {
    throw new IllegalArgumentException(message);
  }
}
