-- An assignment has a leaderboard while it has a row. Pseudonyms are hashes with the salt.
create table leaderboard (
  assignment_id bigint primary key references assignment on delete cascade,
  salt          text not null
);

-- A run's cost on the visible tests, where the reference's is 1; null if none was measured.
create table run_cost (
  run_id bigint primary key references run on delete cascade,
  cost   double precision
);

create table tournament (
  assignment_id    bigint primary key references assignment on delete cascade,
  -- Students' tests are called and judged as this group's are.
  group_name       text not null,
  tests_each       int not null check (tests_each > 0),
  checks_per_day   int not null check (checks_per_day > 0),
  closes_at        timestamptz not null,
  bug_points       numeric not null check (bug_points >= 0),
  catalogue_points numeric not null check (catalogue_points >= 0),
  most_points      numeric not null check (most_points >= 0),
  shares_tests     boolean not null,
  -- As of the worker's last look.
  pairs_left       bigint not null default 0,
  problem          text not null default ''
);

create table tournament_test (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references tournament on delete cascade,
  author_id     bigint not null references account on delete cascade,
  file          bytea not null,
  stdin         bytea not null,
  sent_at       timestamptz not null default now(),
  state         text not null default 'CHECKING'
                check (state in ('CHECKING', 'VALID', 'INVALID', 'UNCHECKED', 'WITHDRAWN')),
  starts        int not null default 0,
  reason        text not null default '',
  -- It may quote the course's own reference, so students never see it.
  staff_reason  text not null default '',
  -- The version whose reference gave the answer, which is JSON.
  version_id    bigint references assignment_version on delete cascade,
  answer        bytea,
  catalogued    text[] not null default '{}',
  excluded      boolean not null default false,
  -- Worked out from the results, so that a student's page reads none.
  caught        int not null default 0,
  share         double precision not null default 0,
  is_copy       boolean not null default false
);
create index on tournament_test (assignment_id, author_id);

-- What a compiler printed is never stored. The symptom only tells its bugs apart.
create table tournament_result (
  test_id       bigint not null references tournament_test on delete cascade,
  submission_id bigint not null references submission on delete cascade,
  verdict       text not null,
  symptom       int not null,
  primary key (submission_id, test_id)
);
create index on tournament_result (test_id);
