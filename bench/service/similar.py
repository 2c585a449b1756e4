#!/usr/bin/env python3
"""Times the search for similar work on 500 submissions of 5,000 lines, in the service's heap.

The submissions are random C, and every 50th is a copy of the one before it, under new names. One
is really graded, and its result is copied to the others. The baseline is `lockstep similar` on the
same files. Needs psql.
"""

import io
import random
import subprocess
import tempfile
import time
import zipfile
from pathlib import Path

from service import (ASSIGNMENT, LOCKSTEP, SUBMISSIONS, Service, milliseconds, scanner, serving,
                     write_course)

STUDENTS = 500
FUNCTIONS = 250
STATEMENTS = 18
COPY_EVERY = 50
SIMILAR = f"/api/v1{ASSIGNMENT}/similar"
MARK_AS_GRADED = """
delete from scheduled_tasks;
update run set (status, score, max_score, visible_score, visible_max, verdicts) =
  (select status, score, max_score, visible_score, visible_max, verdicts from run where id = 1);
insert into run_outcome select id, outcome from run, run_outcome where run_id = 1 and id > 1;
update submission s set run_id = r.id from run r where r.submission_id = s.id;
"""


def source(seed: int, prefix: str) -> str:
    chance = random.Random(seed)

    def name() -> str:
        return f"{prefix}{chance.randrange(6)}"

    def expression() -> str:
        return "".join(f"{name()} {chance.choice('+-*/%&|<')} " for _ in range(3)) + name()

    def statement() -> str:
        return chance.choice(["{0} = {1};", "if ({1}) emit({0});", "while ({1}) {0}++;"]).format(
            name(), expression())

    return "".join(
        f"int {prefix}_{number}(int {name()}) {{\n"
        + "".join(f"  {statement()}\n" for _ in range(STATEMENTS)) + "}\n"
        for number in range(FUNCTIONS))


def hand_in(service: Service, folder: Path) -> None:
    for number, token in enumerate(service.enrol(STUDENTS), start=1):
        seed = number - 1 if number % COPY_EVERY == 0 else number
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("run", "#!/bin/sh\n")
            archive.writestr("compiler.c", source(seed, f"s{number}x"))
        (folder / f"student{number}.zip").write_bytes(packed.getvalue())
        service.api(SUBMISSIONS, token, packed.getvalue())


def compare(service: Service) -> None:
    service.api(SIMILAR, service.admin_token, b"")
    while (state := service.api(SIMILAR, service.admin_token)["state"].lower()) != "done":
        if state == "failed":
            raise RuntimeError("the search failed")
        time.sleep(0.5)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        data, folder = Path(scratch, "data"), Path(scratch, "class")
        folder.mkdir()
        course = write_course(Path(scratch, "course"), cases=2, diagnose=False)
        with serving(data, course) as service:
            service.api(SUBMISSIONS, service.admin_token, scanner(2))
            service.wait_until_graded()
        with serving(data, course, threads=0) as service:
            hand_in(service, folder)
            service.sql(MARK_AS_GRADED)
        with serving(data, course) as service:
            took = milliseconds(lambda: compare(service))
            pairs = service.api(SIMILAR, service.admin_token)["pairs"]
        baseline = milliseconds(lambda: subprocess.check_output([LOCKSTEP, "similar", folder]))
        copies = [pair for pair in pairs if pair["similarity"] > 0.9]
        print(f"{took / 1000:.1f} s, {took / baseline:.1f} x the command line;"
              f" {len(copies)} pairs above 90%, of {STUDENTS // COPY_EVERY} copies")


if __name__ == "__main__":
    main()
