-- Extensions and overrides are only appended. A student's newest row holds; a null withdraws.
create table extension (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  due_at        timestamptz,
  reason        text not null,
  set_by        bigint not null references account,
  created_at    timestamptz not null default now()
);
create index on extension (assignment_id, account_id);

create table score_override (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  score         numeric check (score between 0 and max_score),
  -- What the assignment was worth then. If that changes, the score keeps its proportion.
  max_score     numeric not null,
  reason        text not null,
  set_by        bigint not null references account,
  created_at    timestamptz not null default now()
);
create index on score_override (assignment_id, account_id);

create table regrade_request (
  id            bigint generated always as identity primary key,
  submission_id bigint not null references submission,
  account_id    bigint not null references account,
  message       text not null,
  asked_at      timestamptz not null default now(),
  answer        text,
  answered_by   bigint references account,
  answered_at   timestamptz
);
create index on regrade_request (submission_id);
create unique index one_open_request on regrade_request (submission_id) where answer is null;
