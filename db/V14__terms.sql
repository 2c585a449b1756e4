alter table course add column archived_at timestamptz;

-- More time for every assignment. It is only appended: a student's newest row holds, and 0 withdraws.
create table standing_extension (
  id         bigint generated always as identity primary key,
  course_id  bigint not null references course,
  account_id bigint not null references account,
  hours      int not null check (hours >= 0),
  reason     text not null,
  set_by     bigint not null references account,
  created_at timestamptz not null default now()
);
create index on standing_extension (course_id, account_id);

-- The most members of a team that students form themselves; null if staff alone set teams.
alter table assignment add column team_size int check (team_size >= 2);

-- With it, a classmate can join this member's team. Each has their own, which ends when they leave.
alter table team_member
  add column code text not null default right(gen_random_uuid()::text, 12);
