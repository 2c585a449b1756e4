package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import java.util.List;

/**
 * Work that has arrived in time but is not yet a submission, such as a commit still to be fetched.
 */
public interface AwaitedWork {
  /** The usernames of those who have some. */
  List<String> students(Coursework work);
}
