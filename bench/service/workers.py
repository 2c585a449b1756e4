#!/usr/bin/env python3
"""How the queue scales: 50 workers of 4 threads on one PostgreSQL, with gradings that only wait.

The baseline is what those threads could do if the queue cost nothing. Needs psql.
"""

import contextlib
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from service import LOCKSTEP, SUBMISSIONS, Service, percentile, scanner, serving, write_course

WORKERS = 50
THREADS = 4
STUDENTS = 800
GREEDY = 200
TARGET = Path(LOCKSTEP).parents[1] / "grader-service/server/target"


def processor_seconds() -> tuple[float, float, float]:
    """So far: all that the cores had, what they spent working, and what PostgreSQL spent."""
    ticks = [int(word) for word in Path("/proc/stat").read_text().split()[1:9]]
    database = 0
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            name, rest = stat.read_text().rsplit(")", 1)
            if name.endswith("(postgres"):
                database += sum(int(word) for word in rest.split()[11:15])
    second = os.sysconf("SC_CLK_TCK")
    return sum(ticks) / second, (sum(ticks) - ticks[3] - ticks[4]) / second, database / second


def drain(service: Service, tokens: list[str], order: Callable[[str], None], wait: int) -> None:
    """One student hands in many times, and then each of the others once."""
    senders = [tokens[0]] * GREEDY + tokens[1:]
    first = min(service.api(SUBMISSIONS, token, scanner(2))["id"] for token in senders)
    before = processor_seconds()
    order(str(wait))
    time.sleep(3)
    connections = service.sql("select count(*) from pg_stat_activity where usename is not null")[0]
    service.wait_until_graded()
    had, worked, database = (now - then for now, then in zip(processor_seconds(), before))
    order("")
    runs = f"from run where submission_id >= {first}"
    # Without the first and the last fifth, in which workers are starting or have no work.
    rate = float(service.sql(
        "select 0.6 * count(*) / extract(epoch from"
        " percentile_disc(0.8) within group (order by finished_at)"
        f" - percentile_disc(0.2) within group (order by finished_at)) {runs}")[0])
    ahead = service.sql(
        f"select count(*) {runs} and submission_id < {first + GREEDY} and started_at <"
        " (select percentile_disc(0.95) within group (order by started_at)"
        f" from run where submission_id >= {first + GREEDY})")[0]
    again = service.sql(f"select count(*) {runs} and (starts <> 1 or status <> 'GRADED')")[0]
    shares = [int(count) for count in service.sql(f"select count(*) {runs} group by worker")]
    ideal = WORKERS * THREADS * 1000 / wait
    print(f"gradings of {wait} ms: {rate:.0f} a second, {rate / ideal:.2f} x the baseline;"
          f" {connections} connections; {min(shares)} to {max(shares)} for each of {len(shares)}"
          f" workers; {again} started twice or failed; {ahead} of one student's {GREEDY} started"
          f" before 95% of the others; cores {worked / had:.0%} busy;"
          f" PostgreSQL {1000 * database / len(senders):.0f} ms for each")


def trickle(service: Service, tokens: list[str], order: Callable[[str], None]) -> None:
    order("100")
    time.sleep(5)
    numbers = []
    for token in tokens[:40]:
        numbers.append(service.api(SUBMISSIONS, token, scanner(2))["id"])
        time.sleep(0.3)
    service.wait_until_graded()
    waits = [float(wait) for wait in service.sql(
        "select 1000 * extract(epoch from started_at - queued_at) from run"
        f" where submission_id >= {numbers[0]}")]
    print(f"idle workers start after {percentile(waits, 50):.0f} ms, at worst {max(waits):.0f} ms")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        data = Path(scratch, "data")
        course = write_course(Path(scratch, "course"), cases=10, diagnose=False)
        subprocess.check_output([LOCKSTEP, "admin", "admin", "--token", "--data", data])
        with (data / "postgres/cluster/postgresql.conf").open("a") as settings:
            settings.write("max_connections = 1000\n")
        with serving(data, course, threads=0) as service:
            tokens = service.enrol(STUDENTS + 1)
            port = (data / "postgres/cluster/postmaster.pid").read_text().splitlines()[3]
            jars = f"{TARGET}/server.jar:{(TARGET / 'classpath').read_text().strip()}"
            command = ["java", "-Xmx6g", "-cp", jars,
                       str(Path(__file__).with_name("WaitingWorkers.java")),
                       str(WORKERS), str(THREADS), f"jdbc:postgresql://127.0.0.1:{port}/postgres"]
            password = (data / "postgres/password").read_text()
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
                                  env={**os.environ, "PGPASSWORD": password}) as workers:
                def ready() -> None:
                    if workers.stdout is None or "ready\n" not in workers.stdout:
                        raise RuntimeError("the workers stopped")

                def order(line: str) -> None:
                    print(line, file=workers.stdin, flush=True)
                    ready()

                ready()
                for wait in (5000, 200):
                    drain(service, tokens, order, wait)
                trickle(service, tokens, order)


if __name__ == "__main__":
    main()
