package dev.lockstep.compiler.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.lex.Lexer;
import dev.lockstep.compiler.ll.Ll1Parser;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrParser;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The scanner and parsers of one language. Tables are built on first use. Thread-safe. */
public final class Reader {
  private final Syntax syntax;
  private final Lexer lexer;
  private final List<Token.Kind> kinds = new ArrayList<>();
  private @Nullable Tables<Ll1Table> ll1;
  private @Nullable Tables<LrTable> lalr;

  private record Tables<T>(MarkedGrammar grammar, T table) {}

  public Reader(Syntax syntax) {
    this.syntax = syntax;
    this.lexer = Lexer.of(file(syntax, ".l"));
    for (String name : lexer.tokenNames()) {
      kinds.add(Token.Kind.valueOf(name));
    }
  }

  public Scanned scan(Source source) {
    Tokens tokens = new Tokens(tokeniser(source));
    List<Token> good = tokens.wellFormed();
    boolean failed = tokens.get(good.size()).isError();
    return new Scanned(
        good,
        failed
            ? Optional.of(new Complaints(source, tokens, syntax).lexical(good.size()))
            : Optional.empty());
  }

  /** Needs a deep stack. */
  public Result<Unit> parse(Source source, ParsingMethod method) {
    Tokens tokens = new Tokens(tokeniser(source));
    TreeBuilder builder = new TreeBuilder();
    try {
      switch (method) {
        case DESCENT -> syntax.parse(new Descent(tokeniser(source), builder));
        case LL1 ->
            ll1().grammar().parse(tokens, builder, input -> new Ll1Parser(ll1().table(), input));
        case LR ->
            lalr().grammar().parse(tokens, builder, input -> new LrParser(lalr().table(), input));
      }
      return Result.of(builder.finish());
    } catch (SyntaxError error) {
      Complaints complaints = new Complaints(source, tokens, syntax);
      Recovery recovery =
          new Recovery(ll1().grammar(), ll1().table(), tokens, complaints, error.position);
      return Result.rejected(recovery.problems());
    } catch (RejectedException tooDeep) {
      Diagnostic diagnostic = tooDeep.diagnostic();
      Span place = new Span(diagnostic.offset(), diagnostic.offset() + diagnostic.length());
      return Result.rejected(List.of(Problem.within(source, place, diagnostic)));
    }
  }

  private Tokeniser tokeniser(Source source) {
    return new Tokeniser(lexer.scan(source.text()), kinds);
  }

  private synchronized Tables<Ll1Table> ll1() {
    if (ll1 == null) {
      MarkedGrammar marked = new MarkedGrammar(file(syntax, "-ll1.bnf"));
      ll1 = new Tables<>(marked, new Ll1Table(marked.grammar));
    }
    return ll1;
  }

  private synchronized Tables<LrTable> lalr() {
    if (lalr == null) {
      MarkedGrammar marked = new MarkedGrammar(file(syntax, "-lr.bnf"));
      lalr = new Tables<>(marked, LrTable.of(marked.grammar, LrMethod.LALR));
    }
    return lalr;
  }

  /** Reads a language file. A comment that starts with a switch's name is that switch's rule. */
  static Source file(Syntax syntax, String ending) {
    String name = syntax.fileStem() + ending;
    try (InputStream in = requireNonNull(syntax.getClass().getResourceAsStream(name), name)) {
      String text = new String(in.readAllBytes(), UTF_8);
      for (String switchedOn : syntax.switches()) {
        text = text.replaceAll("(?m)^ *(?://|/\\*) " + switchedOn + ": (.*?)(?: \\*/)?$", "$1");
      }
      return Source.of(name, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
