package dev.lockstep.server.marking;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.submission.Receipt;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The one filter between a submission's marks and comments, and their readers. */
@Service
class Reviews {
  private final Gradebook gradebook;
  private final Members members;
  private final Rubrics rubrics;
  private final Markings markings;
  private final LineComments comments;

  Reviews(
      Gradebook gradebook,
      Members members,
      Rubrics rubrics,
      Markings markings,
      LineComments comments) {
    this.gradebook = gradebook;
    this.members = members;
    this.rubrics = rubrics;
    this.markings = markings;
    this.comments = comments;
  }

  /** All that markers have said about one submission. */
  record Review(Rubric rubric, Marking marking, List<LineComments.Comment> comments) {}

  /** A student gets one only if it is finished, and their grade shows marks. */
  Optional<Review> of(Visit visit, Coursework work, Receipt receipt) {
    Marking marking = markings.of(receipt.id());
    boolean shown =
        visit.isStaff() || (marking.finished() && grade(visit, work, receipt).parts().showsMarks());
    return shown
        ? Optional.of(new Review(rubrics.of(work), marking, comments.of(receipt)))
        : Optional.empty();
  }

  /** For staff, the grade of a member for whom the submission counts, if there is one. */
  Grade grade(Visit visit, Coursework work, Receipt receipt) {
    if (!visit.isStaff()) {
      return gradebook.of(work, visit.account().id(), Visibility.STUDENT);
    }
    List<Member> team =
        receipt.members().stream()
            .flatMap(name -> members.find(work.course(), name).stream())
            .toList();
    return gradebook.ofClass(work, team).stream()
        .map(Gradebook.Line::grade)
        .filter(grade -> grade.counts(receipt.id()))
        .findFirst()
        .orElseGet(() -> gradebook.of(work, receipt.senderId(), Visibility.STAFF));
  }
}
