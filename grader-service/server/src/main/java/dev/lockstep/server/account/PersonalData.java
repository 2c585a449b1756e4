package dev.lockstep.server.account;

import java.util.List;

/**
 * What some tables hold about a person, so that it can be exported and erased. Every table must be
 * named by one of these beans, which a test checks.
 */
public interface PersonalData {
  /** The tables that hold something about people. One may be named more than once. */
  List<Rows> rows();

  /** The tables that hold nothing about anyone. */
  List<String> impersonalTables();

  /** What erasing a person does to their rows. */
  enum Fate {
    /** They are deleted, and so is every row that refers to them. */
    DELETED,
    /** They belong to others too. They stay, under an account that no longer has a name. */
    KEPT
  }

  /**
   * A person's rows in one table.
   *
   * @param what in plain words, for the confirmation; it also names the exported file
   * @param condition SQL, in which {@code :me} is the account's id and {@code :username} its name
   * @param columns SQL for what is exported, which must hold no secret and nothing of a hidden test
   */
  record Rows(String table, String what, Fate fate, String condition, String columns) {}
}
