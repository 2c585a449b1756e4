package dev.lockstep.server.notice;

/** Looks for conditions that someone should be told about. */
public interface Watcher {
  /** Called at every check, in a transaction. */
  void look();
}
