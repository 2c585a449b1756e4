create table submission (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  sender_id     bigint not null references account,
  -- Whether it came from a team's repository, where the sender stands for whoever pushed.
  by_team       boolean not null default false,
  arrived_at    timestamptz not null,
  -- How it came, in words: an upload, or a commit.
  origin        text not null,
  files         text not null references file_tree,
  -- A file that holds part of the reference compiler, if there is one.
  flagged_file  text,
  -- The run in force. Only applying or undoing a regrade moves it.
  run_id        bigint
);
create index on submission (assignment_id);
create index on submission (run_id);

-- The team as it was on arrival.
create table submission_member (
  submission_id bigint not null references submission,
  account_id    bigint not null references account,
  primary key (submission_id, account_id)
);
create index on submission_member (account_id);

create table regrade (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  version_id    bigint not null references assignment_version,
  state         text not null default 'OPEN'
                check (state in ('OPEN', 'APPLIED', 'CANCELLED', 'UNDONE')),
  started_at    timestamptz not null default now()
);
create unique index one_open_regrade on regrade (assignment_id) where state = 'OPEN';

create table run (
  id            bigint generated always as identity primary key,
  submission_id bigint not null references submission,
  version_id    bigint not null references assignment_version,
  regrade_id    bigint references regrade,
  -- The run that was in force when this one's regrade was applied.
  replaced_id   bigint references run,
  status        text not null default 'QUEUED' check (status in
                ('QUEUED', 'RUNNING', 'GRADED', 'BUILD_FAILED', 'GRADER_FAILED')),
  starts        int not null default 0,
  faults        int not null default 0,
  last_fault    text,
  worker        text,
  progress      text not null default '',
  queued_at     timestamptz not null default now(),
  started_at    timestamptz,
  finished_at   timestamptz,
  score         numeric,
  max_score     numeric,
  visible_score numeric,
  visible_max   numeric,
  -- A letter for each case, in the order of assignment_version.case_names.
  verdicts      text,
  unique (regrade_id, submission_id),
  constraint only_results_have_scores
    check ((score is not null) = (status in ('GRADED', 'BUILD_FAILED')))
);
create index on run (submission_id);
create index on run (replaced_id) where replaced_id is not null;
create index unfinished_runs on run (status) where status in ('QUEUED', 'RUNNING', 'GRADER_FAILED');
alter table submission add foreign key (run_id) references run;

-- JSON, kept as bytes because jsonb cannot hold a NUL. The key allows one result for a run.
create table run_outcome (
  run_id  bigint primary key references run,
  outcome bytea not null
);

-- Shrunk failures, by which the dashboard gathers students who have the same bug.
create table run_cause (
  run_id  bigint not null references run,
  cause   text not null,
  input   text not null,
  message text not null
);
create index on run_cause (run_id);

create table worker (
  name    text primary key,
  sandbox text not null,
  threads int not null,
  seen_at timestamptz not null
);

-- The table that db-scheduler expects.
create table scheduled_tasks (
  task_name            text not null,
  task_instance        text not null,
  task_data            bytea,
  execution_time       timestamptz not null,
  picked               boolean not null,
  picked_by            text,
  last_success         timestamptz,
  last_failure         timestamptz,
  consecutive_failures int,
  last_heartbeat       timestamptz,
  version              bigint not null,
  priority             smallint,
  primary key (task_name, task_instance)
);
create index on scheduled_tasks (priority desc, execution_time);
create index on scheduled_tasks (last_heartbeat);
