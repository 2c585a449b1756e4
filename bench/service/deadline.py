#!/usr/bin/env python3
"""Deadline night: 300 students upload within a minute, and as many webhooks arrive.

Web, database and two grading threads share the machine, and the server has its usual heap of
512 MB. The baseline is the health check, asked for in the same minute. Needs psql.
"""

import hmac
import json
import os
import re
import secrets
import socket
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from service import (ASSIGNMENT, SUBMISSIONS, Browser, Service, milliseconds, percentile, running,
                     scanner)

STUDENTS = 300
SECONDS = 60
KINDS = range(2, 12)
HOOKS = 10


def link(service: Service, forge: str, number: int) -> tuple[str, str]:
    """Gives the hook's address and secret."""
    page = Browser(service, f"student{number:04}").post(
        f"{ASSIGNMENT}/git", forge="github", url=f"{forge}/bench/compiler")
    return re.findall(r"http[^<]+/hooks/\w+", page)[0], re.findall(r"whsec_[^<]+", page)[0]


def deliver(hook: str, secret: str) -> None:
    push = {"ref": "refs/heads/main", "before": "0" * 40, "after": secrets.token_hex(20)}
    body = json.dumps({**push, "padding": "x" * 8000}).encode()
    headers = {
        "Content-Type": "application/json",
        "X-GitHub-Event": "push",
        "X-Hub-Signature-256": "sha256=" + hmac.new(secret.encode(), body, "sha256").hexdigest(),
    }
    with urllib.request.urlopen(urllib.request.Request(hook, body, headers)) as answer:
        if b"has arrived" not in answer.read():
            raise RuntimeError("a push was not taken")


def scores_when_idle(service: Service) -> dict[int, float]:
    """Also prints how soon an idle service starts grading."""
    scores = {}
    for kind in [*KINDS, *KINDS]:
        sent = service.api(SUBMISSIONS, service.admin_token, scanner(kind))
        service.wait_until_graded()
        scores[kind] = score(service, sent["id"])
    waits = [float(wait) for wait in service.sql(
        "select 1000 * extract(epoch from started_at - arrived_at)"
        " from run join submission s on s.id = submission_id order by s.id offset 1")]
    print(f"idle, from arrival to the start of grading: median {percentile(waits, 50):.0f} ms,"
          f" worst {max(waits):.0f} ms")
    return scores


def score(service: Service, submission: int) -> float:
    return float(service.api(f"/api/v1/submissions/{submission}", service.admin_token)["score"])


def crowd(service: Service, forge: str) -> None:
    tokens = service.enrol(STUDENTS)
    hooks = [link(service, forge, number + 1) for number in range(HOOKS)]
    expected = scores_when_idle(service)
    sent: dict[int, int] = {}

    def upload(token: str, kind: int, archive: bytes) -> None:
        sent[service.api(SUBMISSIONS, token, archive)["id"]] = kind

    health = partial(service.api, "/actuator/health", "")
    timings = []
    start = time.monotonic()
    with ThreadPoolExecutor(STUDENTS) as pool:
        for number, token in enumerate(tokens):
            kind = KINDS[number % len(KINDS)]
            actions = (health, partial(upload, token, kind, scanner(kind)),
                       partial(deliver, *hooks[number % HOOKS]))
            time.sleep(max(0, start + SECONDS * number / STUDENTS - time.monotonic()))
            timings.append([pool.submit(milliseconds, action) for action in actions])
    waiting = service.sql("select count(*) from scheduled_tasks")[0]
    columns = [[timing.result() for timing in column] for column in zip(*timings)]
    for name, times in zip(("baseline", "upload", "webhook"), columns):
        print(f"{name:8}: median {percentile(times, 50):.0f} ms, 99% {percentile(times, 99):.0f} ms"
              f" ({percentile(times, 99) / percentile(columns[0], 99):.1f} x baseline)")
    print(f"{len(sent)} of {STUDENTS} acknowledged; {waiting} still queued after the last;"
          f" load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} processors")
    service.wait_until_graded()
    same = sum(score(service, submission) == expected[kind] for submission, kind in sent.items())
    print(f"{same} of {len(sent)} scored as on the idle service")


def main() -> None:
    # A port that is held but not listening stands for a forge that is down.
    with socket.socket() as down:
        down.bind(("127.0.0.1", 0))
        forge = f"http://127.0.0.1:{down.getsockname()[1]}"
        with running(cases=10, environment={"LOCKSTEP_GIT_HOSTS": forge}) as service:
            crowd(service, forge)


if __name__ == "__main__":
    main()
