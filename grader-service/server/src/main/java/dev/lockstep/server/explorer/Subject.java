package dev.lockstep.server.explorer;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.server.web.Formats;
import java.util.EnumSet;
import java.util.Set;

/** What can be typed into the explorer, with an example to start from. */
enum Subject {
  REGEX("Regular expression", "re", "(a|b)*abb", ""),
  GRAMMAR("Grammar", "bnf", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "id + id * id"),
  TINY(
      "TINY",
      "tny",
      """
      read n;
      product := 1;
      repeat
        product := product * n;
        n := n - 1
      until n = 0;
      write product
      """,
      "5"),
  C_MINUS(
      "C-Minus",
      "cm",
      """
      int gcd(int a, int b) {
        if (b == 0) return a;
        return gcd(b, a - a / b * b);
      }

      void main(void) {
        output(gcd(input(), input()));
      }
      """,
      "84 36"),
  VC(
      "VC",
      "vc",
      """
      int main() {
        int i;
        for (i = 1; i <= 3; i = i + 1)
          putFloatLn(i / 2.0);
      }
      """,
      ""),
  MINIJAVA(
      "MiniJava",
      "mj",
      """
      class Main {
        public static void main(String[] args) {
          System.out.println(new Node().push(3).push(4).sum());
        }
      }
      class Node {
        public Node push(int n) { return new Link().init(n, this); }
        public int sum() { return 0; }
      }
      class Link extends Node {
        int value;
        Node next;
        public Node init(int n, Node rest) { value = n; next = rest; return this; }
        public int sum() { return value + next.sum(); }
      }
      """,
      "7");

  private final String title;
  private final String extension;
  private final String example;
  private final String exampleInput;

  Subject(String title, String extension, String example, String exampleInput) {
    this.title = title;
    this.extension = extension;
    this.example = example;
    this.exampleInput = exampleInput;
  }

  public String title() {
    return title;
  }

  public String path() {
    return "/explorer/" + Formats.label(this);
  }

  String extension() {
    return extension;
  }

  Set<Stage> stages() {
    return switch (this) {
      case REGEX -> EnumSet.range(Stage.NFA, Stage.MINIMAL_DFA);
      case GRAMMAR -> EnumSet.range(Stage.DIAGRAM, Stage.REWRITES);
      default -> EnumSet.range(Stage.TOKENS, Stage.OUTPUT);
    };
  }

  /** An assignment on TINY gives no reason to hide C-Minus. */
  boolean reads(String fileExtension) {
    return extension.equals(fileExtension)
        || Language.ofExtension(fileExtension)
            .filter(its -> its.extension().equals(extension))
            .isPresent()
        || (this == GRAMMAR && Set.of("ebnf", "y").contains(fileExtension));
  }

  Query example(Set<Stage> stages) {
    return new Query(this, example, exampleInput, Query.Notation.BNF, Query.Method.LALR, stages);
  }
}
