package dev.lockstep.server.queue;

import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Metrics read from the database, so that any web node reports for all workers. */
@Component
class QueueMetrics implements MeterBinder {
  private final JdbcClient db;
  private final WorkerRegister workers;

  QueueMetrics(JdbcClient db, WorkerRegister workers) {
    this.db = db;
    this.workers = workers;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    gauge(registry, "queue.depth", "count(*)", "status = 'QUEUED' and regrade_id is null");
    gauge(registry, "queue.regrades", "count(*)", "status = 'QUEUED' and regrade_id is not null");
    gauge(registry, "queue.running", "count(*)", "status = 'RUNNING'");
    gauge(
        registry,
        "queue.oldest.seconds",
        "extract(epoch from now() - min(queued_at))",
        "status = 'QUEUED' and regrade_id is null");
    gauge(
        registry,
        "grader.faults",
        "count(*)",
        "status = 'GRADER_FAILED' and id in (select run_id from submission)");
    timer(registry, "queue.wait", "started_at - queued_at");
    timer(registry, "grading", "finished_at - started_at");
    Gauge.builder("lockstep.workers", () -> workers.alive().size()).register(registry);
  }

  private void gauge(MeterRegistry registry, String name, String figure, String condition) {
    Gauge.builder("lockstep." + name, () -> overRuns(figure, condition)).register(registry);
  }

  private void timer(MeterRegistry registry, String name, String interval) {
    String done = "finished_at is not null and regrade_id is null";
    FunctionTimer.builder(
            "lockstep." + name,
            this,
            metrics -> (long) metrics.overRuns("count(*)", done),
            metrics -> metrics.overRuns("extract(epoch from sum(" + interval + "))", done),
            TimeUnit.SECONDS)
        .register(registry);
  }

  private double overRuns(String figure, String condition) {
    return db.sql("select coalesce(" + figure + ", 0) from run where " + condition)
        .query(Double.class)
        .single();
  }
}
