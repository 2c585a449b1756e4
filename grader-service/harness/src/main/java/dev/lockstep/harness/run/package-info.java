/**
 * Running, apart from judging. A {@link dev.lockstep.harness.run.Workbench} holds one built
 * submission in a sandbox and puts questions to it; the machines run the code that it emits.
 */
@NullMarked
package dev.lockstep.harness.run;

import org.jspecify.annotations.NullMarked;
