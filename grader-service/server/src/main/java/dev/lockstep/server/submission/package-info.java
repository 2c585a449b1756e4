/**
 * Handing in. Whatever way files come, they pass through the {@link
 * dev.lockstep.server.submission.Intake}, and the <em>receipt</em> is the proof that they did.
 */
@NullMarked
package dev.lockstep.server.submission;

import org.jspecify.annotations.NullMarked;
