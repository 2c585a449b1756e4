package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.lex.Lexer;
import dev.lockstep.compiler.lex.Scanner;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.util.List;

/** The one phase of a lex file. */
final class LexPhases implements FileType {
  private static final int MAX_WARNINGS = 10;

  @Override
  public List<String> extensions() {
    return List.of("l", "ll", "lex");
  }

  @Override
  public String description() {
    return "lex files";
  }

  @Override
  public List<Phase> phases() {
    return List.of(new Phase("scan", "the tokens of standard input", List.of(), LexPhases::scan));
  }

  @Override
  public String sample(String extension) {
    return "digit [0-9]\n%%\n{digit}+ { return NUMBER; }\n\"+\" return '+';\n.|\\n ;\n";
  }

  private static ExitStatus scan(Invocation call) throws IOException {
    Lexer lexer = Lexer.of(call.source(), call::warn);
    Source text = Source.decodeVerbatim(Invocation.INPUT_NAME, call.readInput());
    return call.about(text, input -> printTokens(lexer, input));
  }

  /** Flex echoes a character that no rule matches and goes on, unless the file says nodefault. */
  private static ExitStatus printTokens(Lexer lexer, Invocation input) {
    Scanner scanner = lexer.scan(input.source().text());
    int unmatched = 0;
    for (int token = scanner.next(); token != Scanner.END; token = scanner.next()) {
      if (token == Scanner.UNMATCHED) {
        String message = "no rule matches " + CharSet.quote(scanner.lexeme());
        if (lexer.rejectsUnmatched()) {
          return input.report(
              List.of(Diagnostic.error(Diagnostic.Kind.LEXICAL, scanner.start(), 1, message)));
        }
        if (++unmatched <= MAX_WARNINGS) {
          input.warn(Diagnostic.warning(Diagnostic.Kind.LEXICAL, scanner.start(), 1, message));
        }
      } else if (scanner.end() > scanner.start()) {
        String kind =
            token == Scanner.CHARACTER
                ? "'" + CharSet.spell(scanner.lexeme().codePointAt(0), "'\\") + "'"
                : lexer.tokenNames().get(token);
        input
            .out()
            .print(
                input.source().position(scanner.start())
                    + " "
                    + kind
                    + " "
                    + onOneLine(scanner.lexeme())
                    + "\n");
      }
    }
    return ExitStatus.DONE;
  }

  private static String onOneLine(String lexeme) {
    return lexeme.replace("\n", "\\n").replace("\r", "\\r");
  }
}
