package dev.lockstep.compiler.parse;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Builds the parse tree of a valid sentence, and stops the parser at the first error. */
public final class ParseTreeBuilder implements ParseListener {
  private static final int MAX_NODES = 2_000_000;

  private final Sentence sentence;
  private final List<ParseTree> stack = new ArrayList<>();
  private int nodes;

  private ParseTreeBuilder(Sentence sentence) {
    this.sentence = sentence;
  }

  /**
   * Runs a parser of this sentence.
   *
   * @throws RejectedException about the sentence's text, unless the parser accepts
   */
  public static ParseTree treeOf(Sentence sentence, TableParser parser) {
    var builder = new ParseTreeBuilder(sentence);
    if (parser.parse(builder) == TableParser.Outcome.LOOPS) {
      throw new RejectedException(sentence.errorAt(parser.position(), TableParser.LOOP_MESSAGE));
    }
    return builder.stack.get(0);
  }

  @Override
  public void shift(int position) {
    stack.add(ParseTree.leaf(sentence.at(position)));
  }

  @Override
  public void reduce(Production production) {
    if (++nodes > MAX_NODES) {
      throw RejectedException.tooLarge("the parse tree has more than " + MAX_NODES + " nodes");
    }
    List<ParseTree> children = stack.subList(stack.size() - production.length(), stack.size());
    ParseTree node = ParseTree.node(production, children);
    children.clear();
    stack.add(node);
  }

  @Override
  public boolean error(int position, BitSet expected) {
    throw new RejectedException(sentence.unexpectedAt(position, expected));
  }
}
