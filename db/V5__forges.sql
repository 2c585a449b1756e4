-- A repository on GitHub, GitLab, Gitea or Forgejo whose pushes hand in an assignment.
create table repository_link (
  id            bigint generated always as identity primary key,
  assignment_id bigint not null references assignment,
  account_id    bigint not null references account,
  active        boolean not null default true,
  forge         text not null check (forge in ('GITHUB', 'GITLAB', 'GITEA')),
  url           text not null,
  branch        text not null,
  subfolder     text not null,
  -- The random last part of the hook's address.
  hook          text not null unique,
  -- These two are encrypted, with a key that the database does not hold.
  secret        text not null,
  token         text,
  -- The branch's head when it was last looked at; empty if there was no such branch.
  seen_head     text,
  looked_at     timestamptz,
  -- When the address, the branch or the subfolder last changed.
  changed_at    timestamptz not null default now(),
  -- The team for which it was linked, by name and members, so that it can stay with them.
  team          text,
  members       bigint[] not null
);
create index on repository_link (assignment_id, account_id);

-- Word of a push, by webhook or by looking at the branch, and what became of it.
create table delivery (
  id            bigint generated always as identity primary key,
  link_id       bigint not null references repository_link,
  arrived_at    timestamptz not null,
  state         text not null check (state in ('IGNORED', 'WAITING', 'SUBMITTED', 'FAILED')),
  note          text not null,
  -- The forge's id for the delivery, and the branch's head before and after; empty if unknown.
  forge_id      text not null default '',
  before_id     text not null default '',
  commit_id     text not null default '',
  submission_id bigint references submission,
  -- The commit status that the forge last took, and the trouble if it then took no more.
  status_sent   text not null default '',
  status_note   text not null default ''
);
create index on delivery (link_id, arrived_at);

-- db-scheduler's table for the work that web processes do with forges.
create table forge_tasks (like scheduled_tasks including all);
