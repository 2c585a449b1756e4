create table account (
  id            bigint generated always as identity primary key,
  username      text not null unique check (username = lower(username)),
  password_hash text,
  admin         boolean not null default false,
  -- The issuer and subject that first signed in as this account through OpenID Connect.
  campus_id     text unique,
  created_at    timestamptz not null default now()
);

-- Tokens and links are long random strings, of which only the SHA-256 is kept.
create table api_token (
  id         bigint generated always as identity primary key,
  account_id bigint not null references account,
  label      text not null,
  hash       text not null unique,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);
create index on api_token (account_id);

create table password_link (
  account_id bigint primary key references account,
  hash       text not null unique,
  expires_at timestamptz not null
);

create table login_attempt (
  username text not null,
  address  text not null,
  at       timestamptz not null default now()
);
create index on login_attempt (username);
create index on login_attempt (at);

-- The tables that Spring Session JDBC expects.
create table spring_session (
  primary_id            char(36) primary key,
  session_id            char(36) not null unique,
  creation_time         bigint not null,
  last_access_time      bigint not null,
  max_inactive_interval int not null,
  expiry_time           bigint not null,
  principal_name        varchar(100)
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
  session_primary_id char(36) not null references spring_session on delete cascade,
  attribute_name     varchar(200) not null,
  attribute_bytes    bytea not null,
  primary key (session_primary_id, attribute_name)
);
