/**
 * An outcome in the forms that leave the command line: text for a terminal, JUnit XML, and
 * Gradescope's results.json.
 */
@NullMarked
package dev.lockstep.harness.print;

import org.jspecify.annotations.NullMarked;
