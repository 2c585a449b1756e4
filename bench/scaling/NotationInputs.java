import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.harness.compare.UnfitTestException;

/** Emitted code, grammars, patterns, and students' answers about them. */
final class NotationInputs {
  static final String CODE =
      """
      P -> E {: P.code = E.code :}
      E -> E1 + id {: E.place = newtemp(); E.code = E1.code || gen(ADD, E.place, E1.place, id.text) :}
      E -> id {: E.place = id.text; E.code = emptylist() :}
      """;

  private NotationInputs() {}

  static void notations() throws UnfitTestException {
    Growth.refc(
        "TM lines", "run a.tm --memory 9", 20_000, n -> Growth.each(n, i -> i + ": LDA 0,1(0)\n"));
    Growth.refc(
        "three-address labels",
        "run a.tac",
        10_000,
        n ->
            "proc main\n"
                + Growth.each(n, i -> "goto L" + i + "\nlabel L" + i + "\nt" + i + " := 1\n")
                + "end");
    Growth.refc(
        "grammar rules",
        "first a.bnf",
        2000,
        n -> Growth.each(n, i -> "N" + i + " -> a N" + (i + 1) + " | b\n") + "N" + n + " -> b");
    Growth.refc(
        "EBNF options", "bnf a.ebnf", 500, n -> "S -> " + Growth.each(n, i -> "[ 'a" + i + "' ] "));
    Growth.refc(
        "yacc rules",
        "bnf a.y",
        2000,
        n ->
            "%%\n"
                + Growth.each(n, i -> "n" + i + ": 'a' n" + (i + 1) + " { f(); };\n")
                + "n"
                + n
                + ": 'b';");
    Growth.refc("regular expression", "min-dfa a.re", 1000, n -> "ab?".repeat(n));
    Growth.refc(
        "lex rules",
        "scan a.l",
        300,
        n -> "%%\n" + Growth.each(n, i -> "k" + i + " return K" + i + ";\n"));
    Growth.answer("tokens a.tny", "write 1", n -> Growth.each(n, i -> "1:1 integer " + i + "\n"));
    Growth.answer("ast a.tny", "write 1", n -> "(program " + "(write 1)".repeat(n) + ")");
    Growth.answer("run a.tny", "write 1", n -> Growth.each(n, i -> i + "\n"));
    Growth.answer("first a.bnf", "S -> a", n -> "S : " + Growth.each(n, i -> "a" + i + " "));
    Growth.answer("ll1 a.bnf", "S -> a", n -> Growth.each(n, i -> "S a" + i + " -> a\n"));
    Growth.answer(
        "lalr a.bnf",
        "S -> a",
        n -> "start 0\n" + Growth.each(n, i -> i + " a shift " + (i + 1) + "\n"));
    Growth.answer(
        "min-dfa a.re",
        "a*",
        n -> "start 0\naccept 0\n" + Growth.each(n, i -> i + " a " + (i + 1) + "\n"));
    Growth.answer(
        "left-factor a.bnf",
        "S -> a b | a c",
        n -> Growth.each(n, i -> "N" + i + " -> N" + (i + 1) + "\n"));
  }

  /** Grammars as books print them, Jasmin, attribute code and C++ classes. */
  static void exercises() {
    Growth.refc(
        "numbered rules with no spaces",
        "bnf a.bnf",
        500,
        n ->
            Growth.each(n, i -> "(" + (i + 1) + ") N" + i + " => (N" + (i + 1) + ")+a|λ\n")
                + "N"
                + n
                + " => b");
    Growth.refc(
        "symbols run together",
        "bnf a.bnf",
        2000,
        n -> "S -> " + "aSbT".repeat(n) + " | ab\nT -> c");
    Growth.refc(
        "many alternatives, run together",
        "bnf a.bnf",
        1000,
        n -> "S -> " + Growth.each(n, i -> "a" + i + "S / ") + "ε");
    Growth.refc(
        "names in angle brackets",
        "bnf a.bnf",
        500,
        n ->
            Growth.each(n, i -> "<rule " + i + "> ::= a <rule " + (i + 1) + ">\n")
                + "<rule "
                + n
                + "> ::= b");
    Growth.refc(
        "EBNF with no quotes",
        "bnf a.ebnf",
        500,
        n -> "s -> " + Growth.each(n, i -> "( a" + i + " ) [ b ] "));
    Growth.measure(
        "Jasmin labels",
        1000,
        n -> jasmin(method("m", Growth.each(n, i -> "goto L" + i + "\nL" + i + ":\n"))),
        NotationInputs::assemble);
    Growth.measure(
        "Jasmin methods and constants",
        1000,
        n -> jasmin(Growth.each(n, i -> method("m" + i, "ldc \"s" + i + "\"\npop\n"))),
        NotationInputs::assemble);
    Growth.refc("lines to match", "match a.re", 5000, n -> "(a|b)*c\0" + "abbac\n".repeat(n));
    Growth.refc(
        "questions about 100 classes",
        "lookup a.hpp",
        1000,
        n -> classChain(100) + "\0" + Growth.each(n, i -> "C" + i % 100 + " f\n"));
    Growth.refc(
        "a question for each class",
        "lookup a.hpp",
        99,
        n -> classChain(n) + "\0" + Growth.each(n, i -> "C" + i + " f\n"));
    Growth.refc(
        "attribute code", "evaluate a.bnf", 200, n -> CODE + "\0id=a" + " + id=b".repeat(n));
  }

  private static String classChain(int count) {
    return "class C0 { int f; };"
        + Growth.each(count, i -> "class C" + (i + 1) + " : C" + i + " { };");
  }

  private static String jasmin(String methods) {
    return ".class A\n.super java/lang/Object\n" + methods;
  }

  private static String method(String name, String code) {
    return ".method static " + name + "()V\n.limit stack 1\n" + code + "return\n.end method\n";
  }

  private static void assemble(String text) {
    if (!(Assembler.assemble(text) instanceof Loaded.Ready)) {
      throw new IllegalStateException(Assembler.assemble(text).toString());
    }
  }
}
