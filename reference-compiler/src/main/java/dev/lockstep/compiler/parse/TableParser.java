package dev.lockstep.compiler.parse;

import java.util.List;

/** A stack parser, for one sentence. */
public interface TableParser {
  /** What to tell a user about {@link Outcome#LOOPS}. */
  String LOOP_MESSAGE =
      "the parser would go round for ever here, because of left recursion or a cycle in the grammar";

  /** How a parse ended. */
  enum Outcome {
    ACCEPTED,

    /** There were errors, but recovery reached the end. */
    RECOVERED,
    REJECTED,

    /** The way in which a conflict was resolved would make the parser run for ever. */
    LOOPS
  }

  Outcome parse(ParseListener listener);

  /** The position of the lookahead. */
  int position();

  /** The top {@code limit} entries of the stack as a textbook shows them, from the lowest up. */
  List<String> stack(int limit);
}
