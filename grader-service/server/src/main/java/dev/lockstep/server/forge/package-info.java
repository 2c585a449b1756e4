/**
 * Handing in by a push to GitHub, GitLab, Gitea or Forgejo. A <em>link</em> ties a repository to a
 * student and an assignment. A <em>delivery</em> is a report of a push: it is stored with its
 * arrival time and answered at once, and its commit is fetched afterwards.
 */
@NullMarked
package dev.lockstep.server.forge;

import org.jspecify.annotations.NullMarked;
