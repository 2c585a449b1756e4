package dev.lockstep.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.account.Account;
import org.springframework.web.util.UriUtils;

/**
 * One member's request to one course.
 *
 * @param preview whether staff are viewing the page as this student. Nothing but the links, the
 *     banner and the refusal of changes may depend on it.
 */
public record Visit(Course course, Account account, Role role, boolean preview) {
  /** Whether the visitor is a TA or an instructor. */
  public boolean isStaff() {
    return role != Role.STUDENT;
  }

  /** Whether the visitor is an instructor. */
  public boolean isInstructor() {
    return role == Role.INSTRUCTOR;
  }

  /** A link within the course, which keeps a preview going. */
  public String link(Object... segments) {
    return preview ? previewLink(account.username(), segments) : course.path(segments);
  }

  /** A link by which staff see a page as a student does. */
  public String previewLink(String student, Object... segments) {
    return course.path(segments) + "?as=" + UriUtils.encode(student, UTF_8);
  }
}
