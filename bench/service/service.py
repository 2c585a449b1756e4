"""A real `lockstep serve` on a scratch folder, with a course, and ways to talk to it."""

import contextlib
import hashlib
import http.cookiejar
import io
import json
import os
import re
import secrets
import socket
import subprocess
import tempfile
import time
import urllib.parse
import urllib.request
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

LOCKSTEP = str(Path(__file__).resolve().parents[2] / "bin" / "lockstep")
ASSIGNMENT = "/courses/bench/assignments/scanner"
SUBMISSIONS = f"/api/v1{ASSIGNMENT}/submissions"


@dataclass
class Service:
    url: str
    data: Path
    admin_token: str

    def sql(self, query: str) -> list[str]:
        port = (self.data / "postgres/cluster/postmaster.pid").read_text().splitlines()[3]
        password = (self.data / "postgres/password").read_text()
        command = ["psql", "-qAtX", "-v", "ON_ERROR_STOP=1", "-h", "127.0.0.1", "-p", port]
        return subprocess.run(
            [*command, "-U", "lockstep", "postgres"], input=query, stdout=subprocess.PIPE,
            env={**os.environ, "PGPASSWORD": password}, text=True, check=True,
        ).stdout.splitlines()

    def api(self, path: str, token: str, file: bytes | None = None) -> Any:
        headers = {"Authorization": f"Bearer {token}"}
        body = None
        if file is not None:
            mark = secrets.token_hex()
            headers["Content-Type"] = f"multipart/form-data; boundary={mark}"
            part = f'--{mark}\r\nContent-Disposition: form-data; name="file"; filename="f"\r\n\r\n'
            body = part.encode() + file + f"\r\n--{mark}--\r\n".encode()
        with urllib.request.urlopen(urllib.request.Request(self.url + path, body, headers)) as got:
            return json.load(got)

    def enrol(self, count: int) -> list[str]:
        """Imports student0001 and so on, and gives each a token."""
        names = [f"student{number:04}" for number in range(1, count + 1)]
        rows = "".join(f"{name},{name.title()},{i % 20}\n" for i, name in enumerate(names))
        roster = f"username,name,section\n{rows}".encode()
        self.api("/api/v1/courses/bench/roster", self.admin_token, roster)
        tokens = [secrets.token_hex() for _ in names]
        self.sql("".join(
            f"insert into api_token (account_id, label, hash) select id, '', '{digest(token)}'"
            f" from account where username = '{name}';" for name, token in zip(names, tokens)))
        return tokens

    def wait_until_graded(self) -> None:
        while self.sql("select count(*) from run where status in ('QUEUED', 'RUNNING')") != ["0"]:
            time.sleep(0.5)


class Browser:
    """A session, opened by way of a password link."""

    def __init__(self, service: Service, username: str) -> None:
        self.url = service.url
        self.opener = urllib.request.build_opener(
            urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar()))
        secret = secrets.token_hex()
        service.sql(f"insert into password_link select id, '{digest(secret)}', 'infinity'"
                    f" from account where username = '{username}'")
        self.post(f"/welcome/{secret}", password=secret)
        self.post("/login", username=username, password=secret)

    def get(self, path: str, form: bytes | None = None) -> str:
        with self.opener.open(self.url + path, form) as page:
            if page.url.startswith(self.url + "/login") and path.startswith("/courses"):
                raise RuntimeError("not signed in")
            return str(page.read().decode())

    def post(self, path: str, **fields: str) -> str:
        csrf = re.findall(r'name="_csrf" value="([^"]+)"', self.get("/login"))[0]
        return self.get(path, urllib.parse.urlencode({**fields, "_csrf": csrf}).encode())


@contextlib.contextmanager
def running(cases: int, environment: dict[str, str] | None = None,
            diagnose: bool = False) -> Iterator[Service]:
    """Serves a course whose one assignment has so many cases, half of them hidden."""
    with tempfile.TemporaryDirectory() as scratch:
        course = write_course(Path(scratch, "course"), cases, diagnose)
        with serving(Path(scratch, "data"), course, environment) as service:
            yield service


@contextlib.contextmanager
def serving(data: Path, course: Path, environment: dict[str, str] | None = None,
            launcher: str = LOCKSTEP, threads: int = 2) -> Iterator[Service]:
    def lockstep(*arguments: str) -> str:
        command = [launcher, *arguments, "--data", str(data)]
        return subprocess.check_output(command, text=True).strip()

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    serve = [launcher, "serve", "--port", str(port), "--data", str(data), "--threads", str(threads)]
    with subprocess.Popen(serve, stdout=subprocess.PIPE,
                          env={**os.environ, **(environment or {})}) as server:
        try:
            if server.stdout is None or b"serving" not in server.stdout.readline():
                raise RuntimeError("the service did not start")
            token = lockstep("admin", "admin", "--token")
            lockstep("load-course", str(course), "--instructor", "admin")
            yield Service(f"http://127.0.0.1:{port}", data, token)
        finally:
            server.terminate()


def write_course(folder: Path, cases: int, diagnose: bool) -> Path:
    for case in range(cases):
        tests = folder / "scanner" / ("hidden" if case % 2 else "visible")
        tests.mkdir(parents=True, exist_ok=True)
        (tests / f"case{case:03}.tny").write_text(f"x := {case}\n")
    (folder / "scanner/assignment.yml").write_text(
        f"title: Scanner\nshrinkSeconds: {600 if diagnose else 0}\ngroups:\n"
        "- {name: visible, phase: tokens, tests: visible, points: 50}\n"
        "- {name: hidden, phase: tokens, tests: hidden, points: 50, hidden: true}\n")
    (folder / "course.yml").write_text(
        "name: bench\ntitle: Bench\nzone: UTC\nlateDays: 3\n"
        "assignments: {scanner: {opensOnDay: 0, dueOnDay: 1, penaltyPercent: 10}}\n")
    return folder


def scanner(fails_every: int) -> bytes:
    """A zipped scanner in Python that gets one case in so many wrong."""
    program = (
        "#!/usr/bin/env python3\nimport sys\nvalue = int(open(sys.argv[2]).read().split()[2])\n"
        "print('1:1 identifier x\\n1:3 symbol :=\\n1:6 integer',"
        f" value + (value % {fails_every} == 0))\n")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("run", program)
        archive.writestr("notes.txt", secrets.token_hex(25_000))
    return packed.getvalue()


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def milliseconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)


def percentile(values: list[float], percent: int) -> float:
    return sorted(values)[max(0, -(-len(values) * percent // 100) - 1)]
