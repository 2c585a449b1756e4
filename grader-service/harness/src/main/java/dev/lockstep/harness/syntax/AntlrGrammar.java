package dev.lockstep.harness.syntax;

import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/**
 * An ANTLR 4 grammar, run by ANTLR's interpreter. Its actions and predicates are not run, and it
 * reads no file, so {@code import} does not work.
 */
public final class AntlrGrammar implements CourseGrammar {
  private final LexerInterpreter lexer;
  private final ParserInterpreter parser;
  private final int start;

  private AntlrGrammar(Grammar ofLexer, Grammar ofParser, int start) {
    this.lexer = ofLexer.createLexerInterpreter(CharStreams.fromString(""));
    this.parser = ofParser.createParserInterpreter(new CommonTokenStream(lexer));
    this.start = start;
    lexer.setInterpreter(new AdvancingSimulator(lexer));
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> from,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException e) {
            throw new ParseCancellationException(message);
          }
        });
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
  }

  /**
   * Reads one combined grammar, or a lexer grammar and a parser grammar in either order.
   *
   * @param startRule by default the first rule that ends with EOF, or else the first
   */
  public static AntlrGrammar of(List<Source> files, @Nullable String startRule) throws Broken {
    List<Source> lexerFirst =
        files.stream()
            .sorted(
                Comparator.comparing(
                    file -> !file.text().matches("(?s).*\\blexer\\s+grammar\\b.*")))
            .toList();
    Source last = lexerFirst.get(lexerFirst.size() - 1);
    Grammar first = read(lexerFirst.get(0), null);
    Grammar ofParser = lexerFirst.size() == 1 ? first : read(last, first);
    if (ofParser.isLexer()
        || first.isParser()
        || (first.isCombined() && first.implicitLexer == null)) {
      throw new Broken(
          last.name(), 1, "name one combined grammar, or a lexer grammar and a parser grammar");
    }
    String name =
        startRule != null
            ? startRule
            : ofParser.rules.values().stream()
                .filter(rule -> rule.ast.toStringTree().matches("(?s).*\\bEOF\\b.*"))
                .findFirst()
                .orElse(ofParser.getRule(0))
                .name;
    if (ofParser.getRule(name) == null) {
      throw new Broken(last.name(), 1, "there is no rule '" + name + "' to start at");
    }
    return new AntlrGrammar(first, ofParser, ofParser.getRule(name).index);
  }

  private static Grammar read(Source file, @Nullable Grammar tokens) throws Broken {
    var tool = new Tool();
    var errors = new Errors(tool);
    tool.addListener(errors);
    // The tool would look for the files that these name, on this machine.
    String text = file.text().replaceAll("\\btokenVocab\\s*=\\s*[^;\\n]*;", "");
    try {
      GrammarRootAST tree = tool.parseGrammarFromString(text);
      if (tree == null || tree.hasErrors || errors.first != null) {
        throw errors.asBroken(file);
      }
      if (tree.getFirstChildWithType(org.antlr.v4.parse.ANTLRParser.IMPORT) != null
          || tree.getOptionString("tokenVocab") != null) {
        throw new Broken(
            file.name(), 1, "'import' is not supported. Put all the rules in one file");
      }
      Grammar grammar = tool.createGrammar(tree);
      grammar.fileName = file.name();
      if (tokens != null) {
        grammar.importVocab(tokens);
      }
      tool.process(grammar, false);
      if (errors.first != null) {
        throw errors.asBroken(file);
      }
      return grammar;
    } catch (RuntimeException | StackOverflowError e) {
      throw errors.asBroken(file);
    }
  }

  /** The interpreters remember what they have worked out, so one pair serves all texts in turn. */
  @Override
  public synchronized Optional<Piece> parse(String text) {
    // ANTLR counts code points, and a piece counts chars.
    int[] offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(
                i ->
                    i == 0
                        || i == text.length()
                        || !Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
            .toArray();
    try {
      lexer.setInputStream(CharStreams.fromString(text));
      parser.setTokenStream(new CommonTokenStream(lexer));
      ParseTree tree = parser.parse(start);
      return parser.getCurrentToken().getType() == Token.EOF
          ? pieceOf(tree, offsets)
          : Optional.empty();
    } catch (RuntimeException | StackOverflowError unreadable) {
      return Optional.empty();
    }
  }

  private Optional<Piece> pieceOf(ParseTree node, int[] offsets) {
    if (node instanceof TerminalNode leaf) {
      Token token = leaf.getSymbol();
      return token.getType() == Token.EOF
          ? Optional.empty()
          : Optional.of(
              new Piece(
                  parser.getVocabulary().getDisplayName(token.getType()),
                  offsets[token.getStartIndex()],
                  offsets[token.getStopIndex() + 1],
                  List.of()));
    }
    List<Piece> children = new ArrayList<>();
    for (int i = 0; i < node.getChildCount(); i++) {
      pieceOf(node.getChild(i), offsets).ifPresent(children::add);
    }
    String rule = parser.getRuleNames()[((ParserRuleContext) node).getRuleIndex()];
    return children.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Piece(
                rule, children.get(0).start(), children.get(children.size() - 1).end(), children));
  }

  private static final class Errors implements ANTLRToolListener {
    private final Tool tool;
    private @Nullable ANTLRMessage first;

    Errors(Tool tool) {
      this.tool = tool;
    }

    @Override
    public void info(String message) {}

    @Override
    public void warning(ANTLRMessage message) {}

    @Override
    public void error(ANTLRMessage message) {
      first = first == null ? message : first;
    }

    Broken asBroken(Source file) {
      return first == null
          ? new Broken(file.name(), 1, "ANTLR cannot read this grammar")
          : new Broken(
              file.name(), first.line, first.getMessageTemplate(tool.longMessages).render());
    }
  }

  /** A token that can be empty would match for ever at a character that no other token matches. */
  private static final class AdvancingSimulator extends LexerATNSimulator {
    /** A few in a row are of use, for they can change the lexer's mode. */
    private static final int MOST_EMPTY_TOKENS = 100;

    private int emptyTokens;

    AdvancingSimulator(LexerInterpreter lexer) {
      super(
          lexer,
          lexer.getATN(),
          lexer.getInterpreter().decisionToDFA,
          new PredictionContextCache());
    }

    @Override
    public int match(CharStream input, int mode) {
      int before = input.index();
      int type = super.match(input, mode);
      emptyTokens = input.index() == before ? emptyTokens + 1 : 0;
      if (emptyTokens > MOST_EMPTY_TOKENS) {
        throw new ParseCancellationException("the lexer does not advance");
      }
      return type;
    }

    @Override
    public void reset() {
      super.reset();
      emptyTokens = 0;
    }
  }
}
