#!/usr/bin/env python3
"""How long a score takes while 300 submissions wait for their diagnosis.

Every submission has a bug. The baseline is the same upload with diagnosis off. Needs psql.
"""

import time

from service import SUBMISSIONS, Service, percentile, running, scanner

STUDENTS = 300
SAMPLES = 10
WAITING = "select count(*) from diagnosis where state <> 'DONE'"


def wait_for_scores(service: Service) -> None:
    while service.sql("select count(*) from run where finished_at is null") != ["0"]:
        time.sleep(0.2)


def waits(service: Service, tokens: list[str]) -> list[float]:
    """From arrival to the stored score, in milliseconds, for one upload at a time."""
    times = []
    for token in tokens:
        time.sleep(0.5)
        number = service.api(SUBMISSIONS, token, scanner(2))["id"]
        wait_for_scores(service)
        times.append(float(service.sql(
            "select 1000 * extract(epoch from finished_at - arrived_at)"
            f" from run join submission s on s.id = submission_id where s.id = {number}")[0]))
    return times


def main() -> None:
    with running(cases=10) as service:
        idle = waits(service, service.enrol(SAMPLES + 3))[3:]
    with running(cases=10, diagnose=True) as service:
        tokens = service.enrol(STUDENTS + 2 * SAMPLES)
        for token in tokens[SAMPLES:]:
            service.api(SUBMISSIONS, token, scanner(2))
        wait_for_scores(service)
        before = service.sql(WAITING)[0]
        busy = waits(service, tokens[:SAMPLES])
        print(f"diagnoses waiting: {before} at first, {service.sql(WAITING)[0]} at the end")
        for name, times in (("idle", idle), ("behind them", busy)):
            print(f"{name}: median {percentile(times, 50):.0f} ms, worst {max(times):.0f} ms"
                  f" ({percentile(times, 50) / percentile(idle, 50):.1f} x baseline)")


if __name__ == "__main__":
    main()
