package dev.lockstep.server.notice;

/** Looks for states of things that someone should hear of. */
public interface Watcher {
  /** Called at every look, in a transaction. */
  void look();
}
