package dev.lockstep.server.marking;

import static java.util.stream.Collectors.groupingBy;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Listing;
import dev.lockstep.server.submission.Listings;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * What markers write beside lines of code. Each is added by itself, so none can replace another.
 */
@Repository
class LineComments {
  private static final int MOST_OFFERED = 30;

  private final JdbcClient db;
  private final Listings listings;
  private final AuditLog audit;

  LineComments(JdbcClient db, Listings listings, AuditLog audit) {
    this.db = db;
    this.listings = listings;
    this.audit = audit;
  }

  @Schema(name = "LineComment")
  record Comment(long id, String path, int line, String text, String author) {}

  /** Some lines of a file, and the comments on the last of them. */
  record Stretch(List<String> lines, List<Comment> comments) {}

  List<Comment> of(Receipt receipt) {
    return db.sql(
            """
            select c.*, username as author from line_comment c join account a on a.id = author_id
            where submission_id = ? order by path, line, c.id
            """)
        .param(receipt.id())
        .query(Comment.class)
        .list();
  }

  /** A file's lines, cut after each one that has comments. */
  static List<Stretch> interleave(Listing listing, List<Comment> comments) {
    List<String> lines = listing.text().lines();
    Map<Integer, List<Comment>> byLine =
        new TreeMap<>(
            comments.stream()
                .filter(comment -> comment.path().equals(listing.path()))
                .collect(groupingBy(Comment::line)));
    byLine.putIfAbsent(lines.size(), List.of());
    List<Stretch> stretches = new ArrayList<>();
    int from = 0;
    for (Map.Entry<Integer, List<Comment>> commented : byLine.entrySet()) {
      int to = Math.min(commented.getKey(), lines.size());
      stretches.add(new Stretch(lines.subList(from, to), commented.getValue()));
      from = to;
    }
    return stretches;
  }

  /** What has been written on this assignment before, the most used first. */
  List<String> usual(Coursework work) {
    return db.sql(
            """
            select text from line_comment c join submission s on s.id = submission_id
            where assignment_id = ? group by text order by count(*) desc, max(c.id) desc limit ?
            """)
        .params(work.id(), MOST_OFFERED)
        .query((row, unused) -> row.getString(1))
        .list();
  }

  @Transactional
  void add(Visit by, Receipt receipt, String path, String typedLine, String text) {
    int lines = listings.of(receipt, path).text().lines().size();
    if (lines == 0) {
      throw Refusal.invalid(path + " has no lines that can be shown. Write in the note instead.");
    }
    int line = Input.number("The line", typedLine, 1, lines);
    String comment = Input.text("A comment", text, 2000).replace("\r\n", "\n");
    db.sql(
            "insert into line_comment (submission_id, path, line, text, author_id) values (?, ?, ?, ?, ?)")
        .params(receipt.id(), path, line, comment, by.account().id())
        .update();
    audit.record(
        by,
        "commented on code",
        "submission " + receipt.id() + ": " + path + ", line " + line + ": " + comment);
  }

  /** Gives the comment that is gone. A TA can delete only their own. */
  @Transactional
  Comment delete(Visit by, Receipt receipt, long id) {
    Comment comment =
        of(receipt).stream()
            .filter(each -> each.id() == id)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("comment"));
    if (!by.isInstructor() && !comment.author().equals(by.account().username())) {
      throw Refusal.forbidden(
          "Only " + comment.author() + " or an instructor can delete this comment.");
    }
    db.sql("delete from line_comment where id = ?").param(id).update();
    audit.record(by, "deleted a comment", "submission " + receipt.id() + ": " + comment.text());
    return comment;
  }
}
