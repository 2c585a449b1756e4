#!/usr/bin/env python3
"""Times the pages of a course of 1,000 students, with 20 submissions each, of 100 cases.

Ten submissions are really graded, and their results are copied to make the 20,000. The baseline is
the account page, which reads a session and one small table. Needs psql.
"""

import os
from functools import partial

from service import ASSIGNMENT, SUBMISSIONS, Browser, milliseconds, percentile, running, scanner

COPY = """
insert into submission (assignment_id, sender_id, arrived_at, origin, files)
select s.assignment_id, e.account_id, now() + n * interval '3 hours', 'upload', s.files
from enrolment e, generate_series(1, 20) n, submission s
where e.role = 'STUDENT' and s.id = 1 + (e.account_id + n) % 10 order by n, e.account_id;
insert into submission_member select id, sender_id from submission where id > 10;
insert into run (submission_id, version_id, status, score, max_score, visible_score, visible_max,
                 verdicts)
select s.id, version_id, status, score, max_score, visible_score, visible_max, verdicts
from submission s join submission model on model.files = s.files and model.id <= 10
join run on run.id = model.run_id where s.id > 10;
update submission s set run_id = r.id from run r where r.submission_id = s.id;
insert into run_outcome select s.run_id, outcome
from submission s join submission model on model.files = s.files and model.id <= 10
join run_outcome o on o.run_id = model.run_id where s.id > 10;
insert into rubric_criterion (assignment_id, title, points, starts_full, extra)
select id, 'Criterion ' || n, 5, true, false from assignment, generate_series(1, 5) n;
insert into rubric_item (criterion_id, title, points)
select id, 'Item ' || n, -1 from rubric_criterion, generate_series(1, 4) n;
insert into marking (submission_id, revision, items, note, finished, marker_id)
select max(s.id), 1, '{1, 6, 11, 16}', '', true, (select id from account where admin)
from submission s group by sender_id;
analyze;
"""
WARM_UP = 10
TIMED = 20


def main() -> None:
    with running(cases=100) as service:
        service.enrol(1000)
        for fails_every in range(2, 12):
            service.api(SUBMISSIONS, service.admin_token, scanner(fails_every))
        service.wait_until_graded()
        service.sql(COPY)
        staff, student = Browser(service, "admin"), Browser(service, "student0500")
        latest = service.sql("select max(s.id) from submission s join account a on a.id = sender_id"
                             " where username = 'student0500'")[0]
        course, result = "/courses/bench", f"/courses/bench/submissions/{latest}"
        pages = [(student, path) for path in (
            "/account", course, ASSIGNMENT, f"{ASSIGNMENT}/handout", f"{ASSIGNMENT}/git", result)]
        pages += [(staff, path) for path in (
            course, result, f"{result}/changes", f"{result}/marks")]
        pages += [(staff, f"{ASSIGNMENT}/{page}") for page in (
            "dashboard", "students?sort=-score", "heatmap", "students/student0500", "regrades",
            "setup", "marking", "marking/go", "rubric")]
        pages += [(staff, f"{course}/{page}") for page in (
            "grades", "people", "queue", "requests", "audit", "people/student0500/data",
            "grades.csv?format=canvas&unfinished=true")]
        print(f"{service.sql('select count(*) from run_outcome')[0]} results")
        print(f"{'median ms':>9} {'worst ms':>9} {'x baseline':>10}  page")
        baseline = 0.0
        for browser, path in pages:
            times = [milliseconds(partial(browser.get, path)) for _ in range(WARM_UP + TIMED)]
            median, worst = percentile(times[WARM_UP:], 50), max(times[WARM_UP:])
            baseline = baseline or median
            who = "staff" if browser is staff else "student"
            print(f"{median:9.0f} {worst:9.0f} {median / baseline:10.1f}  {who} {path}")
        print(f"load average {os.getloadavg()[1]:.1f} on {os.cpu_count()} processors")


if __name__ == "__main__":
    main()
