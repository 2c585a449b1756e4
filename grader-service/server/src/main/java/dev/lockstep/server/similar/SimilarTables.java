package dev.lockstep.server.similar;

import static dev.lockstep.server.account.PersonalData.Fate.KEPT;

import dev.lockstep.server.account.PersonalData;
import dev.lockstep.server.background.BackgroundQueue;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Where comparisons keep a person's data. All of it goes when a submission does. An export is for
 * the student, so it names no other student, no figure and no note.
 */
@Component
class SimilarTables implements PersonalData {
  private static final String HANDED_IN =
      " in (select submission_id from submission_member where account_id = :me)";

  @Override
  public List<Rows> rows() {
    return List.of(
        new Rows(
            "similar_pair",
            "assignments in which work was compared",
            KEPT,
            "first_id" + HANDED_IN + " or second_id" + HANDED_IN,
            "distinct assignment_id"),
        new Rows(
            "similar_omission",
            "files left out of comparisons",
            KEPT,
            "submission_id" + HANDED_IN,
            "submission_id, note"),
        new Rows(
            "emitted_code",
            "digests of emitted code",
            KEPT,
            "submission_id" + HANDED_IN,
            "submission_id"),
        new Rows(
            "similar_review",
            "notes written on similar work",
            KEPT,
            "author_id = :me",
            "id, written_at"));
  }

  @Override
  public List<String> impersonalTables() {
    return List.of(BackgroundQueue.TABLE, "similar_search", "similar_source");
  }
}
