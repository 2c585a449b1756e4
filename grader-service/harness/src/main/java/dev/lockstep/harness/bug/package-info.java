/**
 * A catalogue of bugs that students really write, each as a compiler that runs in this process.
 * They wrap or rework the reference's results, so the reference itself stays free of them.
 */
@NullMarked
package dev.lockstep.harness.bug;

import org.jspecify.annotations.NullMarked;
