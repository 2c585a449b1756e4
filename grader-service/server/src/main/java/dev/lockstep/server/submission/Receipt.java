package dev.lockstep.server.submission;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored submission.
 *
 * @param members the usernames of the team as it was on arrival
 * @param origin how it came, in words
 * @param files the hash of its files
 * @param omissions a sentence on each link, submodule or Git LFS file that came without its content
 * @param flaggedFile a file that holds part of the reference compiler; for staff alone
 * @param runId the current run
 */
public record Receipt(
    long id,
    long assignmentId,
    long senderId,
    String sender,
    List<String> members,
    Instant arrivedAt,
    String origin,
    String files,
    List<String> paths,
    List<String> omissions,
    @Nullable String flaggedFile,
    long runId) {

  /** Staff see all of their course's. A student sees their teams', once the assignment is open. */
  boolean isVisibleTo(Visit visit, Coursework own) {
    return visit.course().id() == own.course().id()
        && (visit.isStaff() || (own.isOpen() && members.contains(visit.account().username())));
  }
}
