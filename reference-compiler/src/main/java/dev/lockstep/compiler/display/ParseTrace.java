package dev.lockstep.compiler.display;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lr.LrParser;
import dev.lockstep.compiler.parse.ParseListener;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.parse.TableParser;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Runs a table-driven parser, with recovery, and prints each step: stack, input and action. */
public final class ParseTrace implements ParseListener {
  public static final List<String> COLUMNS = List.of("stack", "input", "action");

  private static final int MAX_STEPS = 2_000_000;
  private static final int MAX_ERRORS = 100;

  /** How much of the stack and of the input a step shows. */
  private static final int WINDOW = 40;

  private final TableParser parser;
  private final Sentence sentence;
  private final Consumer<List<String>> rows;
  private final List<Diagnostic> errors = new ArrayList<>();
  private int steps;

  private ParseTrace(TableParser parser, Sentence sentence, Consumer<List<String>> rows) {
    this.parser = parser;
    this.sentence = sentence;
    this.rows = rows;
  }

  /** Prints the steps, and gives the errors in the sentence. */
  public static List<Diagnostic> print(
      TableParser parser, Sentence sentence, Format format, PrintStream out) {
    if (format == Format.PLAIN) {
      return trace(parser, sentence, row -> out.print(String.join(" | ", row) + "\n"));
    }
    var grid = new Grid(COLUMNS);
    List<Diagnostic> errors = trace(parser, sentence, grid::add);
    grid.print(out);
    return errors;
  }

  /** Hands over each step as a row of {@link #COLUMNS}, and gives the errors in the sentence. */
  public static List<Diagnostic> trace(
      TableParser parser, Sentence sentence, Consumer<List<String>> rows) {
    return new ParseTrace(parser, sentence, rows).run();
  }

  private List<Diagnostic> run() {
    TableParser.Outcome outcome = parser.parse(this);
    if (outcome == TableParser.Outcome.LOOPS) {
      errors.add(sentence.errorAt(parser.position(), TableParser.LOOP_MESSAGE));
    }
    step(outcome == TableParser.Outcome.ACCEPTED ? "accept" : "reject");
    return errors;
  }

  @Override
  public void shift(int position) {
    Symbol terminal = sentence.at(position);
    step(parser instanceof LrParser lr ? "shift " + lr.shiftTarget(terminal) : "match " + terminal);
  }

  @Override
  public void reduce(Production production) {
    if (parser instanceof LrParser) {
      step("reduce " + production);
    }
  }

  @Override
  public void expand(Production production) {
    step("expand " + production);
  }

  @Override
  public boolean error(int position, BitSet expected) {
    step("error");
    errors.add(sentence.unexpectedAt(position, expected));
    return errors.size() < MAX_ERRORS;
  }

  @Override
  public void pop(Symbol symbol) {
    step("pop " + symbol);
  }

  @Override
  public void skip(int position) {
    step("skip " + sentence.at(position));
  }

  @Override
  public void shiftError() {
    step("shift error");
  }

  private void step(String action) {
    if (++steps > MAX_STEPS) {
      throw RejectedException.tooLarge("the parse takes more than " + MAX_STEPS + " steps");
    }
    List<String> stack = new ArrayList<>(parser.stack(WINDOW + 1));
    if (stack.size() > WINDOW) {
      stack.set(0, "…");
    }
    var input = new StringBuilder();
    int end = Math.min(sentence.length(), parser.position() + WINDOW);
    for (int position = parser.position(); position < end; position++) {
      input.append(sentence.at(position)).append(' ');
    }
    input.append(end < sentence.length() ? "… $" : "$");
    rows.accept(List.of(String.join(" ", stack), input.toString(), action));
  }
}
