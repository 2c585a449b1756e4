package dev.lockstep.server.assignment;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.grade.TestWarnings;
import dev.lockstep.harness.kit.Kit;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.ConcurrentLruCache;

/** What is inside the versions of assignments. Each is read, and its answers worked out, once. */
@Service
public class Contents {
  private static final int VERSIONS_KEPT = 12;

  private final ConcurrentLruCache<Folders, Loaded> cache;
  private final StoredTrees trees;
  private final JdbcClient db;

  Contents(StoredTrees trees, JdbcClient db) {
    this.trees = trees;
    this.db = db;
    this.cache = new ConcurrentLruCache<>(VERSIONS_KEPT, Loaded::new);
  }

  /** A version's settings, handout and tests, the hidden ones included. */
  public Assignment of(Version version) {
    return loaded(version).assignment();
  }

  /** A version with its answers. The sandbox runs a reference of the course's own. */
  public Suite suite(Version version, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    Loaded loaded = loaded(version);
    if (loaded.assignment().reference() != null && recordedAnswers(version).isEmpty()) {
      Suite suite = Suite.of(loaded.assignment(), sandbox);
      db.sql(
              "update assignment_version set answers = ?, notes = notes || ?::text[], problem = null where id = ? and answers is null")
          .params(
              trees.store(suite.recording()), Sql.storable(TestWarnings.about(suite)), version.id())
          .update();
    }
    return loaded.suite(version);
  }

  /** A version's kit, as a zip. */
  public byte[] kit(Version version) {
    try {
      return Kit.of(loaded(version).suite(version)).pack();
    } catch (InvalidAssignmentException e) {
      // The message may name hidden tests.
      throw new IllegalStateException("Version " + version.id() + " has unfit tests", e);
    }
  }

  /** Runs the references that the web process could not, since it has no sandbox. */
  public void recordMissingAnswers(Sandbox sandbox) throws SandboxException {
    List<Version> waiting =
        db.sql(
                "select * from assignment_version where own_reference and answers is null and problem is null")
            .query(Version.class)
            .list();
    for (Version version : waiting) {
      try {
        suite(version, sandbox);
      } catch (InvalidAssignmentException e) {
        db.sql("update assignment_version set problem = ? where id = ?")
            .params(Sql.storable(e.getMessage()), version.id())
            .update();
      }
    }
  }

  private Loaded loaded(Version version) {
    return cache.get(new Folders(version.files(), version.generated()));
  }

  private Optional<String> recordedAnswers(Version version) {
    return db.sql("select answers from assignment_version where id = ? and answers is not null")
        .param(version.id())
        .query(String.class)
        .optional();
  }

  private record Folders(String files, String generated) {}

  /** One assignment. Threads that need its suite together wait for one of them to make it. */
  private final class Loaded {
    private final Assignment assignment;
    private @Nullable Suite suite;

    Loaded(Folders folders) {
      try {
        assignment =
            GeneratedInputs.restore(
                Assignment.of(trees.load(folders.files())), trees.load(folders.generated()));
      } catch (InvalidAssignmentException e) {
        throw new IllegalStateException("A stored assignment cannot be read: " + e.getMessage(), e);
      }
    }

    Assignment assignment() {
      return assignment;
    }

    synchronized Suite suite(Version version) throws InvalidAssignmentException {
      if (suite == null && assignment.reference() == null) {
        suite = Suite.of(assignment);
      } else if (suite == null) {
        String answers =
            recordedAnswers(version)
                .orElseThrow(
                    () ->
                        Refusal.conflict(
                            "The expected results are not ready yet. Try again later."));
        suite = Suite.recorded(assignment, trees.load(answers));
      }
      return suite;
    }
  }
}
