#!/usr/bin/env python3
"""How fast a score comes, from the command line and from the service, in both sandboxes.

A compiler is given as PHASE:TESTS:SUBMISSION, and is scored on the first 36 tests of that folder.
Needs psql, and for the phase jvm the jar of Jasmin 2.4.
"""

import argparse
import io
import json
import os
import secrets
import shlex
import shutil
import statistics
import subprocess
import tempfile
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from service import LOCKSTEP, Service, milliseconds, serving

ROOT = Path(LOCKSTEP).parents[1]
CASES = 36
QUEUED = 8
EXAMPLES = [
    "check:assignments/checker/tests/rules:examples/cminus/c",
    "tm:assignments/tm-codegen/tests/programs:examples/cminus/java",
    "jvm:assignments/jvm-codegen/tests/programs:examples/vc/python",
]


@dataclass(frozen=True)
class Compiler:
    name: str
    phase: str
    tests: list[Path]
    submission: Path

    @staticmethod
    def of(number: int, text: str) -> "Compiler":
        phase, folder, submission = text.split(":")
        tests = sorted(file for file in Path(folder).resolve().iterdir() if file.suffix != ".in")
        return Compiler(f"a{number}", phase, tests[:CASES], Path(submission).resolve())

    def write_assignment(self, course: Path) -> Path:
        for number, test in enumerate(self.tests):
            tests = course / self.name / ("hidden" if number % 2 else "visible")
            tests.mkdir(parents=True, exist_ok=True)
            for file in filter(Path.exists, (test, test.with_suffix(".in"))):
                shutil.copy(file, tests)
        (course / self.name / "assignment.yml").write_text(
            "title: T\nshrinkSeconds: 0\ngroups:\n"
            f"- {{name: visible, phase: {self.phase}, tests: visible, points: 50}}\n"
            f"- {{name: hidden, phase: {self.phase}, tests: hidden, points: 50, hidden: true}}\n")
        return course / self.name

    def zipped(self) -> bytes:
        """Different each time, so that no result is reused."""
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for file in filter(Path.is_file, self.submission.rglob("*")):
                archive.write(file, file.relative_to(self.submission))
            archive.writestr("notes.txt", secrets.token_hex())
        return packed.getvalue()

    def build(self) -> str:
        return "sh build" if (self.submission / "build").exists() else (
            "make" if (self.submission / "Makefile").exists() else ":")

    def loop(self, jasmin: str) -> str:
        """TM code is not run, since there is no plain way to run it."""
        lines = [self.build()]
        for test in self.tests:
            lines.append(f"sh run {self.phase} {shlex.quote(str(test))} >out")
            if self.phase == "jvm":
                stdin = test.with_suffix(".in") if test.with_suffix(".in").exists() else os.devnull
                runtime = ROOT / "reference-compiler/target/reference-compiler.jar"
                lines.append(
                    f"class=$(java -jar {shlex.quote(jasmin)} out | sed -n 's/^Generated: //p') &&"
                    f" java -cp {shlex.quote(f'.:{runtime}')} \"${{class%.class}}\""
                    f" <{shlex.quote(str(stdin))}")
        return "\n".join(lines)

    def time_plainly(self, script: str) -> float:
        with tempfile.TemporaryDirectory() as scratch:
            copy = shutil.copytree(self.submission, Path(scratch, "copy"))
            return milliseconds(lambda: subprocess.run(
                ["sh", "-c", script], cwd=copy, capture_output=True, check=False))


def medians(rounds: int, *timings: Callable[[], float]) -> list[float]:
    """They take turns, so that a slow minute slows them all."""
    times = [[timing() for timing in timings] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times)]


def grade(assignment: Path, submission: Path, sandbox: str) -> float:
    command = [LOCKSTEP, "grade", str(assignment), str(submission), "--json", "--sandbox", sandbox]
    start = time.perf_counter()
    report = json.loads(subprocess.check_output(command))
    if not report["score"]:
        raise RuntimeError(f"{submission} scored nothing")
    return 1000 * (time.perf_counter() - start)


def trivial(scratch: Path, sandboxes: list[str]) -> None:
    for path, text in {
        "a/assignment.yml": "title: T\ngroups: [{name: g, phase: tokens, points: 1, tests: t}]",
        "a/t/one.tny": "x",
        "s/run": "#!/bin/sh\necho 1:1 identifier x",
        "Empty.java": "class Empty { public static void main(String[] arguments) {} }",
    }.items():
        (scratch / path).parent.mkdir(parents=True, exist_ok=True)
        (scratch / path).write_text(text + "\n")
    subprocess.run(["javac", "Empty.java"], cwd=scratch, check=True)
    empty = partial(subprocess.run, ["java", "Empty"], cwd=scratch, check=True)
    for sandbox in sandboxes:
        bare, ours = medians(
            15, partial(milliseconds, empty), partial(grade, scratch / "a", scratch / "s", sandbox))
        print(f"one case, {sandbox}: {ours:.0f} ms, {ours / bare:.1f} x a JVM of {bare:.0f} ms")


def command_line(compiler: Compiler, course: Path, sandboxes: list[str], jasmin: str) -> None:
    if compiler.phase == "jvm" and not jasmin:
        print(f"{compiler.submission}: its shell loop needs --jasmin")
        return
    loop, *ours = medians(
        3, partial(compiler.time_plainly, compiler.loop(jasmin)),
        *(partial(grade, course / compiler.name, compiler.submission, each) for each in sandboxes))
    for sandbox, took in zip(sandboxes, ours):
        print(f"{compiler.submission}, {sandbox}: {took:.0f} ms,"
              f" {loop / took:.1f} x as fast as a shell loop of {loop:.0f} ms")


def hand_in(service: Service, compiler: Compiler, tokens: list[str]) -> float:
    """Milliseconds from the first arrival to the last stored score."""
    path = f"/api/v1/courses/bench/assignments/{compiler.name}/submissions"
    files = [compiler.zipped() for _ in tokens]
    first = min(service.api(path, token, file)["id"] for token, file in zip(tokens, files))
    service.wait_until_graded()
    took, scored = service.sql(
        "select 1000 * extract(epoch from max(finished_at) - min(arrived_at)),"
        " count(*) filter (where score > 0)"
        f" from run join submission s on s.id = submission_id where s.id >= {first}")[0].split("|")
    if int(scored) != len(tokens):
        raise RuntimeError(f"{compiler.submission} scored nothing")
    return float(took)


def after_a_pause(service: Service, compiler: Compiler, token: str) -> float:
    time.sleep(2)
    return hand_in(service, compiler, [token])


def in_service(compilers: list[Compiler], course: Path, sandbox: str, launcher: str,
               alone: bool) -> list[float]:
    """Gives each compiler's submissions a minute, and can print the wait for one alone."""
    rates = []
    with tempfile.TemporaryDirectory() as scratch, serving(
            Path(scratch, "data"), course, {"LOCKSTEP_SANDBOX": sandbox}, launcher) as service:
        tokens = service.enrol(QUEUED)
        for compiler in compilers:
            hand_in(service, compiler, tokens[:QUEUED // 4])
            rates.append(60_000 * QUEUED / hand_in(service, compiler, tokens))
            if alone:
                build, wait = medians(3, partial(compiler.time_plainly, compiler.build()),
                                      partial(after_a_pause, service, compiler, tokens[0]))
                print(f"{compiler.submission}, {sandbox}: stored after {wait:.0f} ms,"
                      f" {wait - build:.0f} ms more than a build of {build:.0f} ms")
    return rates


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["trivial", "command", "service"])
    parser.add_argument("compilers", nargs="*", default=EXAMPLES)
    parser.add_argument("--sandbox", action="append", choices=["bubblewrap", "docker"])
    parser.add_argument("--jasmin", default="", metavar="JAR")
    parser.add_argument("--baseline", metavar="LOCKSTEP", help="another release's bin/lockstep")
    options = parser.parse_intermixed_args()
    sandboxes = options.sandbox or ["bubblewrap", "docker"]
    compilers = [Compiler.of(number, text) for number, text in enumerate(options.compilers)]
    with tempfile.TemporaryDirectory() as scratch:
        course = Path(scratch, "course")
        for compiler in compilers:
            compiler.write_assignment(course)
        (course / "course.yml").write_text(
            "name: bench\ntitle: Bench\nzone: UTC\nassignments:\n"
            + "".join(f"  {each.name}: {{opensOnDay: 0, dueOnDay: 2}}\n" for each in compilers))
        if options.part == "trivial":
            trivial(Path(scratch), sandboxes)
        for compiler in compilers if options.part == "command" else []:
            command_line(compiler, course, sandboxes, options.jasmin)
        for sandbox in sandboxes if options.part == "service" else []:
            ours = in_service(compilers, course, sandbox, LOCKSTEP, alone=True)
            theirs = in_service(compilers, course, sandbox, options.baseline, alone=False) \
                if options.baseline else []
            for number, (compiler, rate) in enumerate(zip(compilers, ours)):
                ratio = f", {rate / theirs[number]:.2f} x the baseline" if theirs else ""
                print(f"{compiler.submission}, {sandbox}: {rate:.1f} a minute{ratio}")


if __name__ == "__main__":
    main()
