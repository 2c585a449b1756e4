alter table account add column wants_mail boolean not null default true;

create table notice (
  id         bigint generated always as identity primary key,
  account_id bigint not null references account,
  course_id  bigint not null references course,
  text       text not null,
  link       text not null,
  -- Names a state of things that may be seen many times, and is told once.
  occasion   text,
  created_at timestamptz not null default now(),
  read       boolean not null default false,
  unique (account_id, course_id, occasion)
);

-- A password link is made when its message is sent, so none is stored here.
create table mail (
  id         bigint generated always as identity primary key,
  account_id bigint not null references account,
  course_id  bigint not null references course,
  address    text not null,
  subject    text not null,
  body       text not null,
  with_link  boolean not null,
  created_at timestamptz not null default now(),
  -- Null once it is sent or given up.
  next_try   timestamptz default now(),
  -- Why the last try failed; empty if none has, or if it was then sent.
  trouble    text not null default ''
);
create index on mail (next_try) where next_try is not null;
create index on mail (account_id);

-- A grade as its student could see it at the last look. It serves only to notice a change.
create table grade_seen (
  assignment_id  bigint not null references assignment,
  account_id     bigint not null references account,
  score          text not null,
  results        int not null,
  tests_released boolean not null,
  marks_released boolean not null,
  primary key (assignment_id, account_id)
);

-- It changes whenever something has happened that can move one of the course's grades.
create table course_stamp (
  course_id bigint primary key references course,
  stamp     text not null
);

create table notice_tasks (like scheduled_tasks including all);
