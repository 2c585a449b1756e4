package dev.lockstep.server.similar;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.PublishedCode;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The work from outside the class with which an assignment is compared. */
@Repository
class Sources {
  private static final int MOST = 30;

  /** What every assignment is compared with. */
  enum BuiltIn {
    REFERENCE("Lockstep's reference compiler"),
    EXAMPLES("Lockstep's examples"),
    MODEL("The assignment's own reference");

    private final String title;

    BuiltIn(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  /**
   * What staff have added.
   *
   * @param allowed whether students may use it
   * @param earlierId the assignment whose submissions are compared; null for a folder
   */
  record Source(long id, String name, boolean allowed, @Nullable Long earlierId) {
    String address() {
      return "source-" + id;
    }
  }

  private final JdbcClient db;
  private final Contents contents;

  Sources(JdbcClient db, Contents contents) {
    this.db = db;
    this.contents = contents;
  }

  List<Source> of(Coursework work) {
    return db.sql(
            "select id, name, allowed, earlier_id from similar_source where assignment_id = ? order by name")
        .param(work.id())
        .query(Source.class)
        .list();
  }

  void addFolder(Coursework work, String name, boolean allowed, FileTree files) {
    add(work, name, allowed, files.pack(), null);
  }

  void addEarlier(Coursework work, Coursework earlier) {
    add(work, earlier.course().name() + "/" + earlier.name(), false, null, earlier.id());
  }

  private void add(
      Coursework work,
      String name,
      boolean allowed,
      byte @Nullable [] zip,
      @Nullable Long earlierId) {
    if (of(work).size() >= MOST) {
      throw Refusal.conflict(
          "An assignment can be compared with at most " + MOST + " other sources.");
    }
    int added =
        db.sql(
                """
                insert into similar_source (assignment_id, name, allowed, files, earlier_id)
                values (?, ?, ?, ?, ?) on conflict do nothing
                """)
            .params(work.id(), Sql.storable(name), allowed)
            .param(zip)
            .param(earlierId)
            .update();
    if (added == 0) {
      throw Refusal.conflict("There is already a source named \"" + name + "\".");
    }
  }

  void remove(Source source) {
    db.sql("delete from similar_source where id = ?").param(source.id()).update();
  }

  FileTree filesOf(Source folder) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      return Archives.unpackStored(
          db.sql("select files from similar_source where id = ?")
              .param(folder.id())
              .query((row, unused) -> row.getBytes(1))
              .single());
    } catch (RefusedException e) {
      throw new IllegalStateException("The stored files of " + folder.name() + " are damaged", e);
    }
  }

  FileTree filesOf(BuiltIn builtIn, Coursework work) {
    return switch (builtIn) {
      case REFERENCE -> PublishedCode.referenceCompiler();
      case EXAMPLES -> PublishedCode.examples();
      case MODEL -> {
        Submission model = contents.of(work.version()).reference();
        yield model == null ? FileTree.EMPTY : model.files();
      }
    };
  }
}
