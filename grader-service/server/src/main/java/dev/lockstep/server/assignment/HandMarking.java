package dev.lockstep.server.assignment;

import java.math.BigDecimal;

/**
 * What an assignment's rubric means for its grades.
 *
 * @param used whether there is a rubric
 * @param points what it adds to the maximum, which leaves out extra credit
 * @param released whether staff have let students see their marks
 * @param anonymous whether the marking pages hide who wrote the work
 */
public record HandMarking(boolean used, BigDecimal points, boolean released, boolean anonymous) {}
