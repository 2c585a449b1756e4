package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Random;

/**
 * Makes inputs of one kind. It takes all its randomness from the {@link Random}, whose algorithm is
 * fixed.
 */
public interface Generator {
  /**
   * The request tells it which phase the input is for, so that it can make one fit to be marked.
   */
  Generated generate(Random random, Request request);

  /**
   * What an input is wanted for.
   *
   * @param options the words after FILE, such as {@code --method ll1}
   * @param dialect the languages' switches that are on
   */
  record Request(String extension, String phase, List<String> options, List<String> dialect) {}
}
