create table course (
  id             bigint generated always as identity primary key,
  name           text not null unique,
  title          text not null,
  zone           text not null,
  late_days      int not null check (late_days >= 0),
  -- The assignment headings of the last Canvas roster, which the export writes back.
  canvas_columns text[] not null default '{}'
);

-- Names and addresses belong to the enrolment, so that one course's roster cannot change another's.
create table enrolment (
  course_id      bigint not null references course,
  account_id     bigint not null references account,
  role           text not null check (role in ('STUDENT', 'TA', 'INSTRUCTOR')),
  name           text not null,
  email          text not null,
  section        text not null,
  student_number text not null,
  canvas_id      text not null,
  active         boolean not null default true,
  primary key (course_id, account_id)
);
create index on enrolment (account_id);

create table audit_entry (
  id        bigint generated always as identity primary key,
  course_id bigint not null references course,
  actor     text not null,
  action    text not null,
  detail    text not null,
  at        timestamptz not null default now()
);
create index on audit_entry (course_id, id);

-- A packed tree of files, under its SHA-256.
create table file_tree (
  hash    text primary key,
  paths   text[] not null,
  content bytea not null
);
-- It is a zip already, and is read in pieces.
alter table file_tree alter content set storage external;

create table assignment (
  id              bigint generated always as identity primary key,
  course_id       bigint not null references course,
  name            text not null,
  -- Null while the assignment is a draft.
  opens_at        timestamptz,
  due_at          timestamptz,
  closes_at       timestamptz,
  grace_minutes   int not null default 0 check (grace_minutes >= 0),
  penalty_percent int not null default 0 check (penalty_percent between 0 and 100),
  counts          text not null default 'BEST' check (counts in ('BEST', 'LAST')),
  results_per_day int check (results_per_day >= 0),
  disclosure      text not null default 'NOTHING'
                  check (disclosure in ('NOTHING', 'PASS_OR_FAIL', 'SCORES', 'EVERYTHING')),
  unique (course_id, name),
  constraint dates_in_order check (opens_at <= due_at and due_at <= closes_at)
);

-- The ready version with the highest number grades new submissions.
create table assignment_version (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  number        int not null,
  title         text not null,
  files         text not null references file_tree,
  -- The generated tests, so that a later release's generators cannot change them.
  generated     text not null references file_tree,
  -- The hash of all but the handout and the starter files, which change without a new version.
  tests_hash    text not null,
  max_score     numeric not null,
  visible_max   numeric not null,
  -- A reference of the course's own is run by a worker, which records its answers or the problem.
  own_reference boolean not null,
  answers       text references file_tree,
  problem       text,
  ready         boolean generated always as (not own_reference or answers is not null) stored,
  -- GROUP/CASE for each letter of run.verdicts; written with the first result.
  case_names    text[],
  created_at    timestamptz not null default now(),
  unique (assignment_id, number)
);

create table team_member (
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  team          text not null,
  primary key (assignment_id, account_id)
);
