package dev.lockstep.server.assignment;

import java.util.List;

/** What can stop students from changing their own teams. */
public interface TeamRepositories {
  /** Whether the assignment takes pushes from a repository that this student linked. */
  boolean isLinkedBy(Coursework work, long accountId);

  /** Whether a push through a link of one of these students is still to be fetched. */
  boolean awaitsPush(Coursework work, List<Long> accountIds);
}
