/** What makes a tree of files a submission: where its top is, and how it is built and run. */
@NullMarked
package dev.lockstep.harness.submission;

import org.jspecify.annotations.NullMarked;
