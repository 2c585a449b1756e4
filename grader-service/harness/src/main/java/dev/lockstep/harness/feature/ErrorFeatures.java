package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.AND;
import static dev.lockstep.harness.feature.Construct.BUILT_IN;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.COMPARISON;
import static dev.lockstep.harness.feature.Construct.CONTINUE;
import static dev.lockstep.harness.feature.Construct.FUNCTION;
import static dev.lockstep.harness.feature.Construct.OR;
import static dev.lockstep.harness.feature.Construct.PARAMETER;
import static dev.lockstep.harness.feature.Construct.PROGRAM;
import static dev.lockstep.harness.feature.Construct.RETURN;
import static dev.lockstep.harness.feature.Construct.VARIABLE;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.Type;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds which kind of mistake makes a program wrong. */
final class ErrorFeatures {
  private static final Set<String> TYPES = Set.of("int", "float", "boolean", "void");
  private static final Set<String> RELATIONS = Set.of("<", "<=", ">", ">=", "==", "!=");

  private ErrorFeatures() {}

  /** For the first lexical or syntax error. */
  static void inText(Diagnostic error, String text, List<Token> tokens, FoundFeatures found) {
    if (error.kind() == Diagnostic.Kind.SYNTAX) {
      found.add("error.syntax" + syntaxMistake(error.offset(), tokens));
      return;
    }
    String rest = text.substring(error.offset());
    String id = "error." + error.code();
    found.add(id);
    if (error.code().equals(Code.STRAY_CHARACTER.id())) {
      found.when("!&|:".indexOf(rest.charAt(0)) >= 0, id + ".half-symbol");
      found.when(rest.startsWith("_"), id + ".underscore");
    } else if (!error.code().equals(Code.UNKNOWN_ESCAPE.id())) {
      found.when(
          rest.startsWith("\"") ? !rest.contains("\n") : !rest.endsWith("\n"), id + ".cut-off");
    }
  }

  /** Decides by the token at which the parser stops, and the one before it. */
  private static String syntaxMistake(int offset, List<Token> tokens) {
    List<String> before =
        tokens.stream()
            .filter(token -> token.span().start() < offset)
            .map(Token::terminal)
            .toList();
    if (before.size() == tokens.size()) {
      return tokens.isEmpty() ? ".empty" : ".ends-too-soon";
    }
    String previous = before.isEmpty() ? "" : before.get(before.size() - 1);
    String next = tokens.get(before.size()).terminal();
    boolean outermost = Collections.frequency(before, "{") == Collections.frequency(before, "}");
    boolean inDeclaration = before.size() > 1 && TYPES.contains(before.get(before.size() - 2));
    if (TYPES.contains(next)) {
      return previous.equals("(") ? ".declaration-in-for" : ".late-declaration";
    }
    if (next.equals("=") || RELATIONS.contains(next)) {
      return inDeclaration ? ".initialiser" : next.equals("=") ? ".target" : ".chained-comparison";
    }
    return switch (previous + " " + next) {
      case "( )", "void )" -> ".no-parameters";
      case ", )", ", }" -> ".trailing-comma";
      case "] [" -> ".two-subscripts";
      case "{ }" -> ".empty-list";
      case "; end", "; else", "; until" -> ".last-semicolon";
      case ") ;" -> outermost ? ".prototype" : "";
      case "ID ," -> inDeclaration ? ".declaration-list" : "";
      default ->
          next.equals("-")
              ? ".sign"
              : outermost && (next.equals("}") || next.equals("end")) ? ".text-after-program" : "";
    };
  }

  static void inMeaning(Diagnostic error, List<Site> sites, FoundFeatures found) {
    String id = "error.semantic." + error.code();
    found.add(id);
    for (Site site : sites) {
      if (isBlamed(site, error.offset())) {
        found.add(id + specialCase(error.code(), site, sites));
      }
    }
    if (error.code().equals(Code.NO_MAIN.id())) {
      found.when(sites.stream().anyMatch(site -> site.word.equals("main")), id + ".misplaced");
    }
  }

  private static boolean isBlamed(Site site, int offset) {
    Node place = site.node instanceof Decl declaration ? declaration.name() : site.node;
    return !site.is(PROGRAM) && place.span().start() == offset;
  }

  private static String specialCase(String code, Site site, List<Site> sites) {
    return switch (code) {
      case "undeclared" ->
          site.is(CALL) ? ".function" : isDeclared(site.word, sites) ? ".out-of-scope" : "";
      case "redeclared" ->
          site.refersTo(BUILT_IN)
              ? ".built-in"
              : site.refersTo(PARAMETER)
                  ? ".parameter"
                  : site.is(FUNCTION) || site.refersTo(FUNCTION) ? ".function" : "";
      case "void-variable" -> site.is(PARAMETER) ? ".parameter" : "";
      case "not-a-scalar" ->
          site.is(VARIABLE) ? ".function" : site.slot == Slot.TARGET ? ".assigned" : "";
      case "void-value" -> site.slot.isCondition() ? ".condition" : "";
      case "return-type" ->
          !site.is(RETURN)
              ? ""
              : site.children.isEmpty()
                  ? ".nothing"
                  : site.function.type == Type.VOID ? "" : ".other";
      case "argument-type" ->
          site.wanted.isArray() ? (site.type.isArray() ? ".elements" : ".array") : "";
      case "condition-type" ->
          site.slot.isCondition() && site.slot != Slot.IF_CONDITION ? ".loop" : "";
      case "outside-loop" -> site.is(CONTINUE) ? ".continue" : "";
      case "operand-types" ->
          site.is(COMPARISON) ? ".comparison" : site.is(AND, OR) ? ".logic" : "";
      default -> "";
    };
  }

  private static boolean isDeclared(String name, List<Site> sites) {
    return sites.stream().anyMatch(site -> site.node instanceof Decl && site.word.equals(name));
  }
}
