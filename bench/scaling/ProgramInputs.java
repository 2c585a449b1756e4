import java.util.List;
import java.util.function.IntFunction;

/** Programs, three-address code and C structs. */
final class ProgramInputs {
  private ProgramInputs() {}

  static void programs() {
    Growth.refc("a long sum", "tm a.tny", 9000, n -> "read x; write x" + " + x".repeat(n));
    Growth.refc(
        "nested sums",
        "tm a.tny",
        900,
        n -> "read x; write " + "x * x + (".repeat(n) + "x" + ")".repeat(n));
    Growth.refc(
        "nested loops",
        "tm a.tny",
        1500,
        n -> "read x;" + "repeat x := x - 1; ".repeat(n) + "write x" + " until x = 0".repeat(n));
    Growth.refc(
        "a chain of else-ifs",
        "tm a.vc",
        450,
        n ->
            "int main() { int x = getInt();"
                + Growth.each(n, i -> "if (x == " + i + ") putInt(x); else ")
                + "; }");
    Growth.refc(
        "a long condition",
        "tm a.vc",
        5000,
        n -> "int main() { int x = getInt(); if (true" + " && x != 1".repeat(n) + ") putLn(); }");
    Growth.refc(
        "many locals",
        "tm a.vc",
        3000,
        n ->
            "int main() { int x = getInt()"
                + Growth.each(n, i -> ", v" + i + " = x * x")
                + ";"
                + Growth.each(n, i -> "putInt(v" + i + ");")
                + "}");
    Growth.refc(
        "many arguments",
        "ir a.vc",
        3000,
        n ->
            "int g; int f(int p"
                + Growth.each(n, i -> ", int p" + i)
                + ") { return f(g"
                + ", g = g + 1".repeat(n)
                + "); } int main() { }");
    Growth.refc(
        "many undeclared names",
        "check a.vc",
        5000,
        n -> Growth.each(n, i -> "int v" + i + " = u" + i + ";"));
    Growth.refc("one long line of tokens", "tokens a.cm", 30_000, n -> "a<=1".repeat(n));
    Growth.refc(
        "LL(1) statements",
        "ast a.cm --parser ll1",
        5000,
        n -> "void f(void) {" + "x = 1;".repeat(n) + "}");
    Growth.refc(
        "LALR(1) statements",
        "ast a.cm --parser lr",
        5000,
        n -> "void f(void) {" + "x = 1;".repeat(n) + "}");
  }

  /** The large chains stay just within the limit of 1,000 classes. */
  static void objects() {
    for (String phase : List.of("symbols", "tm", "jvm", "run")) {
      String call = phase + " a.mj";
      Growth.refc("a deep chain of classes", call, 99, n -> classChain(n, i -> ""));
      Growth.refc(
          "a chain that overrides",
          call,
          99,
          n ->
              classChain(
                  n,
                  i ->
                      "int v"
                          + i
                          + "; public int f() { a = new C"
                          + i
                          + "(); return v"
                          + i
                          + "; }"));
      Growth.refc(
          "many fields",
          call,
          400,
          n ->
              oneClass(
                  Growth.each(n, i -> "A v" + i + ";"), Growth.each(n, i -> "v" + i + " = this;")));
      Growth.refc(
          "many methods",
          call,
          400,
          n ->
              oneClass(
                  Growth.each(n, i -> "public int m" + i + "() { return this.m" + i / 2 + "(); }"),
                  ""));
    }
    Growth.refc(
        "many blocks",
        "tm a.mj",
        500,
        n -> oneClass("int x;", "if (x < 1) { x = 1; } else { }".repeat(n)));
    Growth.refc(
        "many locals, set in branches",
        "tm a.mj",
        500,
        n ->
            oneClass(
                "boolean c;",
                Growth.each(n, i -> "A v" + i + ";")
                    + Growth.each(n, i -> "if (c) v" + i + " = this; else v" + i + " = new A();")
                    + Growth.each(n, i -> "System.out.println(v" + i + ".f());")));
    Growth.refc(
        "a chain of calls",
        "tm a.mj",
        1000,
        n -> oneClass("A a; public A g() { return this; }", "a = this" + ".g()".repeat(n) + ";"));
    Growth.refc(
        "a cycle of parents",
        "check a.mj",
        1000,
        n ->
            oneClass("", "")
                + Growth.each(n, i -> "class C" + i + " extends C" + (i + 1) % n + " { }"));
  }

  private static String oneClass(String members, String body) {
    return "class M { public static void main(String[] s) { System.out.println(new A().f()); } }"
        + ("class A { " + members + " public int f() { " + body + " return 1; } }");
  }

  private static String classChain(int count, IntFunction<String> members) {
    return oneClass("A a;", "a = new C" + count + "();")
        + "class C0 extends A { }"
        + Growth.each(
            count, i -> "class C" + (i + 1) + " extends C" + i + " { " + members.apply(i) + " }");
  }

  /** The large inputs stay just within the limits on variables. */
  static void flow() {
    for (String phase : List.of("blocks", "liveness", "allocate", "optimise")) {
      String call = phase + " a.tac";
      Growth.refc(
          "many blocks",
          call,
          1000,
          n ->
              procedure(
                  Growth.each(
                      n, i -> "label L" + i + "\nx := x + 1\nif x < 9 goto L" + i / 2 + "\n")));
      Growth.refc(
          "many variables",
          call,
          490,
          n -> procedure(Growth.each(n, i -> "v" + i + " := x * x\nx := v" + i + " + x\n")));
      Growth.refc(
          "many blocks and variables",
          call,
          150,
          n ->
              procedure(
                  Growth.each(
                      n,
                      i ->
                          "v"
                              + i
                              + " := x * x\nif x < 9 goto L"
                              + i
                              + "\nx := v"
                              + i
                              + " + x\nlabel L"
                              + i
                              + "\n")));
    }
  }

  private static String procedure(String body) {
    return "proc f(x)\n" + body + "return x\nend\nproc main()\nend\n";
  }

  static void layout() {
    Growth.refc(
        "many fields",
        "layout a.h",
        5000,
        n -> "struct S {" + Growth.each(n, i -> "char c" + i + "; int *p" + i + "[2];") + "};");
    Growth.refc(
        "nested structs",
        "layout a.h",
        2000,
        n ->
            "struct S0 { int i; };"
                + Growth.each(n, i -> "struct S" + (i + 1) + " { char c; struct S" + i + " s; };"));
  }
}
