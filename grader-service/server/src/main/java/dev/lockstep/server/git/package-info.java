/**
 * Git, through JGit: the repositories that Lockstep hosts, and the bounded reading of commits that
 * they share with those on forges.
 */
@NullMarked
package dev.lockstep.server.git;

import org.jspecify.annotations.NullMarked;
