-- An instructor's choice for a stage of the explorer. Without a row, the assignments decide.
create table explorer_setting (
  course_id bigint not null references course,
  stage     text not null check (stage in (
    'NFA', 'DFA', 'MINIMAL_DFA', 'DIAGRAM', 'SETS', 'CLASSES', 'LL_TABLE', 'LR_TABLE', 'PARSE',
    'ATTRIBUTES', 'REWRITES', 'TOKENS', 'TREE', 'SYMBOLS', 'IR', 'TM', 'JVM', 'OUTPUT')),
  shown     boolean not null,
  primary key (course_id, stage)
);

-- How much an account has used the explorer since its current minute began.
create table explorer_use (
  account_id bigint primary key references account,
  since      timestamptz not null,
  cost       int not null
);
