package dev.lockstep.compiler.layout;

import dev.lockstep.compiler.source.RejectedException;
import java.util.HashMap;
import java.util.Map;

/** The constant expressions of a header, such as the length of an array. */
final class ConstantParser {
  private final HeaderTokens in;
  private final Map<String, Long> enumerators = new HashMap<>();
  private int depth;

  ConstantParser(HeaderTokens in) {
    this.in = in;
  }

  /** Enumerators = "{" NAME [ "=" Sum ] { "," NAME [ "=" Sum ] } [ "," ] "}" */
  void enumerators() {
    in.expect("{");
    long value = 0;
    do {
      if (!in.atName()) {
        throw in.expected("a name");
      }
      int at = in.offset();
      String name = in.take();
      value = in.accept("=") ? sum() : value;
      if (value != (int) value) {
        throw RejectedException.semantic(at, name.length(), "an enumerator must fit in an int");
      }
      enumerators.put(name, value++);
    } while (in.accept(",") && !in.peek().equals("}"));
    in.expect("}");
  }

  /** Sum = Term { ( "+" | "-" ) Term } */
  long sum() {
    long value = term();
    while (in.peek().equals("+") || in.peek().equals("-")) {
      value =
          in.take().equals("+") ? Math.addExact(value, term()) : Math.subtractExact(value, term());
    }
    return value;
  }

  /** Term = Factor { "*" Factor } */
  private long term() {
    long value = factor();
    while (in.accept("*")) {
      value = Math.multiplyExact(value, factor());
    }
    return value;
  }

  /** Factor = [ "-" ] ( NUMBER | NAME | "(" Sum ")" ) */
  private long factor() {
    long sign = in.accept("-") ? -1 : 1;
    if (in.accept("(")) {
      HeaderParser.checkDepth(++depth, in);
      long value = sum();
      depth--;
      in.expect(")");
      return sign * value;
    }
    Long known = enumerators.get(in.peek());
    try {
      long value = known != null ? known : Long.decode(in.peek().replaceFirst("[uUlL]{1,3}$", ""));
      in.take();
      return sign * value;
    } catch (NumberFormatException e) {
      throw in.expected("a number");
    }
  }
}
