package dev.lockstep.server.demo;

import dev.lockstep.harness.example.Examples;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.submission.Intake;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * Hands in the example compilers as the class's work, dated over the days since term began. They go
 * in one at a time, so that they never delay a visitor's own submission.
 */
@Service
public class SampleWork {
  private static final String ASSIGNMENT = "tiny";
  private static final String ORIGIN = "sample";
  private static final int NOT_STARTED = 3;
  private static final int STUCK = 6;
  private static final List<String> PHASES = List.of("tokens", "ll1", "ast", "tm");

  private final Courseworks courseworks;
  private final Members members;
  private final Intake intake;
  private final JdbcClient db;

  SampleWork(Courseworks courseworks, Members members, Intake intake, JdbcClient db) {
    this.courseworks = courseworks;
    this.members = members;
    this.intake = intake;
    this.db = db;
  }

  private record Sample(String student, FileTree files, Duration intoTerm) {}

  /** Hands in those that are still missing, and returns when the last is queued. */
  public void handIn(Course course, Path root)
      throws IOException, RefusedException, InterruptedException {
    Coursework work = courseworks.find(course, ASSIGNMENT).orElseThrow();
    Instant opened =
        work.version().createdAt().toInstant().minus(Duration.ofDays(DemoCourse.DAYS_INTO_TERM));
    List<Sample> samples = plan(root);
    for (Sample sample : samples.subList(Math.min(samples.size(), count("true")), samples.size())) {
      while (count("status in ('QUEUED', 'RUNNING')") > 0 || aVisitorAwaitsBugs()) {
        Thread.sleep(300);
      }
      long sender = members.student(course, sample.student()).id();
      intake.accept(work, sender, opened.plus(sample.intoTerm()), ORIGIN, sample::files);
    }
  }

  /** The search for bugs pauses while anything is scored. */
  private boolean aVisitorAwaitsBugs() {
    return db.sql(
            """
            select exists (select from submission s join diagnosis d using (run_id)
              where origin <> ? and d.state <> 'DONE' and d.findings is null)
            """)
        .param(ORIGIN)
        .query(Boolean.class)
        .single();
  }

  private int count(String condition) {
    return db.sql(
            "select count(*) from submission s join run r on r.id = s.run_id where origin = ? and "
                + condition)
        .param(ORIGIN)
        .query(Integer.class)
        .single();
  }

  /** Students add phases, with a bug. Some then fix it, and one keeps trying without success. */
  private static List<Sample> plan(Path root) throws RefusedException {
    List<FileTree> bugs = List.copyOf(Examples.tinyWithBugs(root).values());
    List<Sample> samples = new ArrayList<>();
    for (int number = 1; number <= DemoCourse.STUDENTS - NOT_STARTED; number++) {
      String student = DemoCourse.student(number);
      FileTree buggy = bugs.get(Math.floorMod(-number * number, bugs.size()));
      Duration start = Duration.ofMinutes(1000 + 617L * number);
      int phasesDone = PHASES.size() - (number - 1) % PHASES.size();
      samples.add(new Sample(student, unfinished(buggy, phasesDone), start));
      if (number % 3 == 2) {
        FileTree later = number % 2 == 0 ? Examples.tiny(root) : buggy;
        samples.add(new Sample(student, later, start.plusMinutes(1500 + 53L * number)));
      }
      for (int again = 1; number == STUCK && again <= 3; again++) {
        samples.add(
            new Sample(student, unfinished(buggy, phasesDone), start.plusMinutes(431L * again)));
      }
    }
    return samples;
  }

  /** A compiler as it was when only its first phases had been written. */
  private static FileTree unfinished(FileTree compiler, int phasesDone) {
    if (phasesDone == PHASES.size()) {
      return compiler;
    }
    Map<String, FileTree.File> files = new TreeMap<>(compiler.files());
    files.put(
        "run",
        FileTree.File.of(
            """
            #!/bin/sh
            case $1 in %s) exec python3 "$(dirname "$0")/main.py" "$@";; esac
            echo "The phase $1 is not written yet." >&2
            exit 2
            """
                .formatted(String.join("|", PHASES.subList(0, phasesDone)))));
    return new FileTree(files);
  }
}
