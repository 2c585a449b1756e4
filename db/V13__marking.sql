alter table assignment
  add column marks_released boolean not null default false,
  add column marked_anonymously boolean not null default false;

create table rubric_criterion (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  title         text not null,
  points        numeric not null check (points > 0),
  -- Whether the score starts at its points, and items take some away.
  starts_full   boolean not null,
  -- Extra credit adds to the score, and not to the maximum.
  extra         boolean not null
);
create index on rubric_criterion (assignment_id);

create table rubric_item (
  id           bigint generated always as identity primary key,
  criterion_id bigint not null references rubric_criterion on delete cascade,
  title        text not null,
  points       numeric not null
);
create index on rubric_item (criterion_id);

-- It holds the items that were ticked and no points, so it follows every change of the rubric.
create table marking (
  submission_id bigint primary key references submission,
  -- Rises with each save. A save names the revision that it began from.
  revision      int not null,
  items         bigint[] not null,
  note          text not null,
  finished      boolean not null,
  marker_id     bigint not null references account,
  saved_at      timestamptz not null default now()
);

create table line_comment (
  id            bigint generated always as identity primary key,
  submission_id bigint not null references submission,
  path          text not null,
  line          int not null check (line > 0),
  text          text not null,
  author_id     bigint not null references account,
  created_at    timestamptz not null default now()
);
create index on line_comment (submission_id);

-- Who is to mark a student's work.
create table marking_share (
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  marker_id     bigint not null references account,
  primary key (assignment_id, account_id)
);

-- Points that are added to a grade, or taken from it. All that are not withdrawn count.
create table point_adjustment (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  points        numeric not null,
  reason        text not null,
  set_by        bigint not null references account,
  created_at    timestamptz not null default now(),
  withdrawn_at  timestamptz
);
create index on point_adjustment (assignment_id, account_id);

-- The title of the criterion that a request is about; empty for the tests.
alter table regrade_request add column topic text not null default '';
drop index one_open_request;
create unique index one_open_request on regrade_request (submission_id, topic) where answer is null;
