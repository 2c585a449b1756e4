package dev.lockstep.server.lti;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Course;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The assignments whose scores go to the platform, each with its column there. */
@Repository
class LineItems {
  private final JdbcClient db;

  LineItems(JdbcClient db) {
    this.db = db;
  }

  enum State {
    SENDING,
    /** Staff have switched it off. */
    OFF,
    /** The platform refuses it for a permanent reason. */
    STOPPED,
    /** It was deleted on the platform, or has gone to another assignment. */
    DELETED
  }

  record LineItem(String url, State state, String trouble) {}

  LineItem of(Coursework work) {
    return db.sql("select url, state, trouble from lti_line_item where assignment_id = ?")
        .param(work.id())
        .query(LineItem.class)
        .optional()
        .orElse(new LineItem("", State.OFF, ""));
  }

  /** The ids of the assignments whose scores are being sent. */
  List<Long> sending() {
    return db.sql(
            """
            select assignment_id from lti_line_item
            join lti_connection using (course_id) join lti_platform p on p.id = platform_id
            where state = 'SENDING' and enabled
            """)
        .query((row, unused) -> row.getLong(1))
        .list();
  }

  /** After a deletion, the line item is looked for or made again. */
  void start(Coursework work) {
    db.sql(
            """
            insert into lti_line_item as l (assignment_id, course_id, state) values (?, ?, 'SENDING')
            on conflict (assignment_id) do update set state = 'SENDING', trouble = '',
              url = case when l.state = 'DELETED' then '' else l.url end
            """)
        .params(work.id(), work.course().id())
        .update();
  }

  /**
   * Takes the line item of a link, unless the assignment has one or staff have switched it off. A
   * link can be edited, and the assignment that it named before must not go on writing there.
   */
  @Transactional
  void adopt(Coursework work, String url) {
    db.sql(
            """
            update lti_line_item set url = '', trouble = ?,
              state = case state when 'OFF' then state else 'DELETED' end
            where course_id = ? and url = ? and assignment_id <> ?
            """)
        .params(
            "The link with this assignment's column now leads to "
                + work.title()
                + ". Sending again makes a new column.",
            work.course().id(),
            url,
            work.id())
        .update();
    int taken =
        db.sql(
                """
                insert into lti_line_item as l (assignment_id, course_id, url, state)
                values (?, ?, ?, 'SENDING')
                on conflict (assignment_id) do update
                set url = excluded.url, state = 'SENDING', trouble = ''
                where l.state <> 'OFF' and l.url <> excluded.url and (l.url = '' or l.state = 'DELETED')
                """)
            .params(work.id(), work.course().id(), url)
            .update();
    if (taken > 0) {
      db.sql("update lti_score set state = 'WAITING' where assignment_id = ?")
          .param(work.id())
          .update();
    }
  }

  /** The addresses that the course's assignments have. */
  List<String> taken(Course course) {
    return db.sql("select url from lti_line_item where course_id = ?")
        .param(course.id())
        .query((row, unused) -> row.getString(1))
        .list();
  }

  void found(Coursework work, String url) {
    db.sql("update lti_line_item set url = ?, trouble = '' where assignment_id = ? and url = ''")
        .params(url, work.id())
        .update();
  }

  /** What staff have switched off stays off. */
  void set(Coursework work, State state, String trouble) {
    db.sql(
            "update lti_line_item set state = ?, trouble = ? where assignment_id = ? and state <> 'OFF'")
        .params(state.name(), trouble, work.id())
        .update();
  }
}
