package dev.lockstep.server.course;

import dev.lockstep.server.account.Account;

/** What a feature keeps for each member of a course, and must move when two accounts are merged. */
public interface MergeableData {
  /**
   * Gives what one account has in the visitor's course to another, in the caller's transaction. It
   * throws a {@link dev.lockstep.server.web.Refusal} if staff must first choose between the two.
   */
  void move(Visit by, Account from, Account into);
}
