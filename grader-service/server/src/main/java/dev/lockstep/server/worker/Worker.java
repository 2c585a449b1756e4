package dev.lockstep.server.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.background.BackgroundJob;
import dev.lockstep.server.background.BackgroundQueue;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.diagnosis.Diagnoses;
import dev.lockstep.server.queue.GradingQueue;
import dev.lockstep.server.queue.Runs;
import dev.lockstep.server.queue.Scheduling;
import dev.lockstep.server.queue.WorkerRegister;
import dev.lockstep.server.settings.ServiceSettings;
import dev.lockstep.server.web.Formats;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** This process's share of the grading: some threads that lease runs from the queue. */
@Service
public class Worker {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration CHECK_IN = Duration.ofSeconds(5);
  private static final int HEARTBEATS_IN_A_LEASE = 5;
  private static final int LONGEST_HOST_NAME = 32;

  private final String name =
      hostName() + "-" + ProcessHandle.current().pid() + "-" + Secrets.random().substring(0, 4);
  private final DataSource pool;
  private final DatabaseAddress database;
  private final RunGrader grader;
  private final RunDiagnoser diagnoser;
  private final Diagnoses diagnoses;
  private final List<BackgroundJob> jobs;
  private final BackgroundQueue background;
  private final Runs runs;
  private final Contents contents;
  private final WorkerRegister register;
  private final Duration lease;
  private final String healthFile;

  Worker(
      DataSource pool,
      DatabaseAddress database,
      RunGrader grader,
      RunDiagnoser diagnoser,
      Diagnoses diagnoses,
      List<BackgroundJob> jobs,
      BackgroundQueue background,
      Runs runs,
      Contents contents,
      WorkerRegister register,
      ServiceSettings settings) {
    this.pool = pool;
    this.database = database;
    this.grader = grader;
    this.diagnoser = diagnoser;
    this.diagnoses = diagnoses;
    this.jobs = jobs;
    this.background = background;
    this.runs = runs;
    this.contents = contents;
    this.register = register;
    this.lease = Duration.ofSeconds(settings.leaseSeconds());
    this.healthFile = settings.healthFile();
  }

  /** Starts grading. Closing the result stops it, and hands unfinished runs back to the queue. */
  public AutoCloseable start(Sandbox sandbox, int threads) {
    AtomicBoolean stopping = new AtomicBoolean();
    var turns = new Turns(threads, Runtime.getRuntime().availableProcessors());
    LongFunction<Optional<Duration>> score =
        run -> {
          Turns.Turn turn = turns.score();
          try (turn) {
            return grader.attempt(run, name, sandbox, turns, stopping::get);
          }
        };
    List<Scheduler> schedulers =
        List.of(
            scheduler(GradingQueue.TABLE, threads, task(GradingQueue.TASK, stopping, score)),
            scheduler(
                Diagnoses.TABLE,
                threads,
                task(
                    Diagnoses.TASK,
                    stopping,
                    run -> diagnoser.attempt(run, sandbox, turns, stopping::get))),
            // One thread, since a job may hold a whole class's fingerprints.
            scheduler(
                BackgroundQueue.TABLE,
                1,
                jobs.stream()
                    .map(job -> task(job, sandbox, turns, stopping))
                    .toArray(Task<?>[]::new)));
    register.checkIn(name, Formats.label(sandbox.kind()), threads);
    schedulers.forEach(Scheduler::start);

    ScheduledExecutorService chores = Executors.newScheduledThreadPool(3);
    repeat(
        chores,
        POLL,
        new Doorbell(database, () -> schedulers.forEach(Scheduler::triggerCheckForDueExecutions))
            ::listen);
    repeat(chores, CHECK_IN, () -> checkIn(sandbox, threads));
    // A grading may need two: one for the compiler, and one for the code that it emits.
    repeat(chores, CHECK_IN, () -> sandbox.keepSpares(2 * threads));
    repeat(chores, CHECK_IN, () -> contents.recordMissingAnswers(sandbox));
    return () -> {
      stopping.set(true);
      chores.shutdownNow();
      schedulers.forEach(Scheduler::stop);
      runs.release(name);
      diagnoses.release(name);
      background.release(name);
      register.checkOut(name);
    };
  }

  private Scheduler scheduler(String table, int threads, Task<?>... tasks) {
    return Scheduling.scheduler(pool, table, threads, List.of(tasks))
        .schedulerName(new SchedulerName.Fixed(name))
        .pollingInterval(POLL)
        .heartbeatInterval(lease.dividedBy(HEARTBEATS_IN_A_LEASE))
        .missedHeartbeatsLimit(HEARTBEATS_IN_A_LEASE)
        .build();
  }

  /** A background job pauses for scoring, as a diagnosis does. */
  private static Task<Void> task(
      BackgroundJob job, Sandbox sandbox, Turns turns, AtomicBoolean stopping) {
    return task(
        job.task(),
        stopping,
        ticket -> {
          try (Turns.Place place = turns.diagnose()) {
            return job.attempt(ticket, sandbox, () -> place.await(() -> !stopping.get()));
          }
        });
  }

  /** The work takes a run's id, and says when to try again if it has not ended. */
  private static Task<Void> task(
      TaskDescriptor<Void> kind, AtomicBoolean stopping, LongFunction<Optional<Duration>> work) {
    return Tasks.custom(kind)
        .onDeadExecutionRevive()
        .onFailure(new FailureHandler.OnFailureRetryLater<>(CHECK_IN))
        .execute(
            (instance, context) -> {
              Optional<Duration> again = work.apply(Long.parseLong(instance.getId()));
              // A worker that is stopping ends all of its leases at once.
              return stopping.get() ? (done, task) -> {} : Scheduling.againAfter(again);
            });
  }

  /** A container's health check looks at the age of the file. */
  private void checkIn(Sandbox sandbox, int threads) throws IOException {
    register.checkIn(name, Formats.label(sandbox.kind()), threads);
    if (!healthFile.isEmpty()) {
      Files.writeString(Path.of(healthFile), name);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The chore catches and logs its own failures.
  private static void repeat(ScheduledExecutorService chores, Duration pause, Chore chore) {
    Runnable guarded =
        () -> {
          try {
            chore.run();
          } catch (IOException | SandboxException | RuntimeException e) {
            if (!chores.isShutdown()) {
              LOG.warn(
                  "A worker's periodic task failed, and will be tried again: {}", e.toString());
            }
          }
        };
    chores.scheduleWithFixedDelay(guarded, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  private interface Chore {
    void run() throws IOException, SandboxException;
  }

  /** Cut short, since a lease records only the first 50 characters of a worker's name. */
  private static String hostName() {
    try {
      String host = InetAddress.getLocalHost().getHostName();
      return host.substring(0, Math.min(host.length(), LONGEST_HOST_NAME));
    } catch (UnknownHostException e) {
      return "worker";
    }
  }
}
