import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.phase.Phases;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Each reader on an awkward input and on one ten times its size. A ratio near 10 is linear. Each
 * time is the best of several runs, which all start on an empty heap. Arguments choose among the
 * sets of inputs: {@code programs}, {@code objects}, {@code flow}, {@code layout}, {@code
 * notations}.
 */
public final class Scaling {
  private static final int ROUNDS = 4;

  private Scaling() {}

  public static void main(String[] arguments) throws UnfitTestException {
    System.out.printf("%-52s %9s %9s %6s%n", "input", "small ms", "large ms", "ratio");
    List<String> all = List.of("programs", "objects", "flow", "layout", "notations");
    for (String set : arguments.length == 0 ? all : List.of(arguments)) {
      switch (set) {
        case "programs" -> programs();
        case "objects" -> objects();
        case "flow" -> flow();
        case "layout" -> layout();
        case "notations" -> notations();
        default -> throw new IllegalArgumentException("no set " + set + " among " + all);
      }
    }
  }

  private static void notations() throws UnfitTestException {
    refc("TM lines", "run a.tm --memory 9", 20_000, n -> each(n, i -> i + ": LDA 0,1(0)\n"));
    refc(
        "three-address labels",
        "run a.tac",
        10_000,
        n ->
            "proc main\n"
                + each(n, i -> "goto L" + i + "\nlabel L" + i + "\nt" + i + " := 1\n")
                + "end");
    refc(
        "grammar rules",
        "first a.bnf",
        2000,
        n -> each(n, i -> "N" + i + " -> a N" + (i + 1) + " | b\n") + "N" + n + " -> b");
    refc("EBNF options", "bnf a.ebnf", 500, n -> "S -> " + each(n, i -> "[ 'a" + i + "' ] "));
    refc(
        "yacc rules",
        "bnf a.y",
        2000,
        n ->
            "%%\n"
                + each(n, i -> "n" + i + ": 'a' n" + (i + 1) + " { f(); };\n")
                + "n"
                + n
                + ": 'b';");
    refc("regular expression", "min-dfa a.re", 1000, n -> "ab?".repeat(n));
    refc(
        "lex rules",
        "scan a.l",
        300,
        n -> "%%\n" + each(n, i -> "k" + i + " return K" + i + ";\n"));
    answer("tokens a.tny", "write 1", n -> each(n, i -> "1:1 integer " + i + "\n"));
    answer("ast a.tny", "write 1", n -> "(program " + "(write 1)".repeat(n) + ")");
    answer("run a.tny", "write 1", n -> each(n, i -> i + "\n"));
    answer("first a.bnf", "S -> a", n -> "S : " + each(n, i -> "a" + i + " "));
    answer("ll1 a.bnf", "S -> a", n -> each(n, i -> "S a" + i + " -> a\n"));
    answer(
        "lalr a.bnf", "S -> a", n -> "start 0\n" + each(n, i -> i + " a shift " + (i + 1) + "\n"));
    answer(
        "min-dfa a.re",
        "a*",
        n -> "start 0\naccept 0\n" + each(n, i -> i + " a " + (i + 1) + "\n"));
    answer(
        "left-factor a.bnf",
        "S -> a b | a c",
        n -> each(n, i -> "N" + i + " -> N" + (i + 1) + "\n"));
  }

  private static void programs() {
    refc("a long sum", "tm a.tny", 9000, n -> "read x; write x" + " + x".repeat(n));
    refc(
        "nested sums",
        "tm a.tny",
        900,
        n -> "read x; write " + "x * x + (".repeat(n) + "x" + ")".repeat(n));
    refc(
        "nested loops",
        "tm a.tny",
        1500,
        n -> "read x;" + "repeat x := x - 1; ".repeat(n) + "write x" + " until x = 0".repeat(n));
    refc(
        "a chain of else-ifs",
        "tm a.vc",
        450,
        n ->
            "int main() { int x = getInt();"
                + each(n, i -> "if (x == " + i + ") putInt(x); else ")
                + "; }");
    refc(
        "a long condition",
        "tm a.vc",
        5000,
        n -> "int main() { int x = getInt(); if (true" + " && x != 1".repeat(n) + ") putLn(); }");
    refc(
        "many locals",
        "tm a.vc",
        3000,
        n ->
            "int main() { int x = getInt()"
                + each(n, i -> ", v" + i + " = x * x")
                + ";"
                + each(n, i -> "putInt(v" + i + ");")
                + "}");
    refc(
        "many arguments",
        "ir a.vc",
        3000,
        n ->
            "int g; int f(int p"
                + each(n, i -> ", int p" + i)
                + ") { return f(g"
                + ", g = g + 1".repeat(n)
                + "); } int main() { }");
    refc(
        "many undeclared names",
        "check a.vc",
        5000,
        n -> each(n, i -> "int v" + i + " = u" + i + ";"));
    refc("one long line of tokens", "tokens a.cm", 30_000, n -> "a<=1".repeat(n));
    refc(
        "LL(1) statements",
        "ast a.cm --parser ll1",
        5000,
        n -> "void f(void) {" + "x = 1;".repeat(n) + "}");
    refc(
        "LALR(1) statements",
        "ast a.cm --parser lr",
        5000,
        n -> "void f(void) {" + "x = 1;".repeat(n) + "}");
  }

  /** The large chains stay just within the limit of 1,000 classes. */
  private static void objects() {
    for (String phase : List.of("symbols", "tm", "jvm", "run")) {
      String call = phase + " a.mj";
      refc("a deep chain of classes", call, 99, n -> classChain(n, i -> ""));
      refc(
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
      refc(
          "many fields",
          call,
          400,
          n -> oneClass(each(n, i -> "A v" + i + ";"), each(n, i -> "v" + i + " = this;")));
      refc(
          "many methods",
          call,
          400,
          n ->
              oneClass(
                  each(n, i -> "public int m" + i + "() { return this.m" + i / 2 + "(); }"), ""));
    }
    refc(
        "many blocks",
        "tm a.mj",
        500,
        n -> oneClass("int x;", "if (x < 1) { x = 1; } else { }".repeat(n)));
    refc(
        "many locals, set in branches",
        "tm a.mj",
        500,
        n ->
            oneClass(
                "boolean c;",
                each(n, i -> "A v" + i + ";")
                    + each(n, i -> "if (c) v" + i + " = this; else v" + i + " = new A();")
                    + each(n, i -> "System.out.println(v" + i + ".f());")));
    refc(
        "a chain of calls",
        "tm a.mj",
        1000,
        n -> oneClass("A a; public A g() { return this; }", "a = this" + ".g()".repeat(n) + ";"));
    refc(
        "a cycle of parents",
        "check a.mj",
        1000,
        n -> oneClass("", "") + each(n, i -> "class C" + i + " extends C" + (i + 1) % n + " { }"));
  }

  private static String oneClass(String members, String body) {
    return "class M { public static void main(String[] s) { System.out.println(new A().f()); } }"
        + ("class A { " + members + " public int f() { " + body + " return 1; } }");
  }

  private static String classChain(int count, IntFunction<String> members) {
    return oneClass("A a;", "a = new C" + count + "();")
        + "class C0 extends A { }"
        + each(
            count, i -> "class C" + (i + 1) + " extends C" + i + " { " + members.apply(i) + " }");
  }

  /** The large inputs stay just within the limits on variables. */
  private static void flow() {
    for (String phase : List.of("blocks", "liveness", "allocate", "optimise")) {
      String call = phase + " a.tac";
      refc(
          "many blocks",
          call,
          1000,
          n ->
              procedure(
                  each(n, i -> "label L" + i + "\nx := x + 1\nif x < 9 goto L" + i / 2 + "\n")));
      refc(
          "many variables",
          call,
          490,
          n -> procedure(each(n, i -> "v" + i + " := x * x\nx := v" + i + " + x\n")));
      refc(
          "many blocks and variables",
          call,
          150,
          n ->
              procedure(
                  each(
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

  private static void layout() {
    refc(
        "many fields",
        "layout a.h",
        5000,
        n -> "struct S {" + each(n, i -> "char c" + i + "; int *p" + i + "[2];") + "};");
    refc(
        "nested structs",
        "layout a.h",
        2000,
        n ->
            "struct S0 { int i; };"
                + each(n, i -> "struct S" + (i + 1) + " { char c; struct S" + i + " s; };"));
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static void refc(String name, String call, int size, IntFunction<String> text) {
    measure(
        name + " (" + call.split(" ")[0] + ")",
        size,
        text,
        file -> {
          Refc.Result result =
              Refc.capture(List.of(call.split(" ")), file.getBytes(UTF_8), new byte[0]);
          if (result.status()
              != (call.startsWith("check") ? ExitStatus.REJECTED : ExitStatus.DONE)) {
            throw new IllegalStateException(
                name + ": " + result.err().lines().findFirst().orElse(""));
          }
        });
  }

  private static void answer(String call, String file, IntFunction<String> output)
      throws UnfitTestException {
    List<String> words = List.of(call.split(" "));
    Question question =
        new Question(
            words.get(0),
            Source.extensionOf(words.get(1)),
            file.getBytes(UTF_8),
            new byte[0],
            Marking.DEFAULT);
    String right = Refc.capture(words, question.file(), question.stdin()).out();
    OutputKey key =
        Phases.named(question.phase())
            .orElseThrow()
            .comparison()
            .key(question, new Answer(Answer.Status.DONE, right, ""));
    measure(
        "a student's output for " + question.phase(),
        5000,
        output,
        printed -> {
          try {
            key.judge(printed);
          } catch (MalformedException refused) {
            // A refusal has to be quick too.
          }
        });
  }

  private static void measure(
      String name, int size, IntFunction<String> text, Consumer<String> reader) {
    // The large one goes first, to warm the code for both.
    double large = millis(text.apply(10 * size), 1, reader);
    double small = millis(text.apply(size), 10, reader);
    System.out.printf("%-52s %9.1f %9.1f %6.1f%n", name, small, large, large / small);
  }

  private static double millis(String text, int repeats, Consumer<String> reader) {
    double best = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      System.gc();
      long start = System.nanoTime();
      for (int i = 0; i < repeats; i++) {
        reader.accept(text);
      }
      best = Math.min(best, (System.nanoTime() - start) / 1e6 / repeats);
    }
    return best;
  }
}
