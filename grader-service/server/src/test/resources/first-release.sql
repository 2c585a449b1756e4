-- The database of a small course, as Lockstep 1.0.0 left it on PostgreSQL 15. Never edit it.
-- Made with: pg_dump --inserts --no-owner --no-privileges --exclude-table-data 'spring_session*'
-- The column option pg_attver, which that server added and PostgreSQL 17 refuses, is left out.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.account (
    id bigint NOT NULL,
    username text NOT NULL,
    password_hash text,
    admin boolean DEFAULT false NOT NULL,
    campus_id text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT account_username_check CHECK ((username = lower(username)))
);
ALTER TABLE public.account ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.account_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.api_token (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    label text NOT NULL,
    hash text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone
);
ALTER TABLE public.api_token ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.api_token_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.assignment (
    id bigint NOT NULL,
    course_id bigint NOT NULL,
    name text NOT NULL,
    opens_at timestamp with time zone,
    due_at timestamp with time zone,
    closes_at timestamp with time zone,
    grace_minutes integer DEFAULT 0 NOT NULL,
    penalty_percent integer DEFAULT 0 NOT NULL,
    counts text DEFAULT 'BEST'::text NOT NULL,
    results_per_day integer,
    disclosure text DEFAULT 'NOTHING'::text NOT NULL,
    CONSTRAINT assignment_counts_check CHECK ((counts = ANY (ARRAY['BEST'::text, 'LAST'::text]))),
    CONSTRAINT assignment_disclosure_check CHECK ((disclosure = ANY (ARRAY['NOTHING'::text, 'PASS_OR_FAIL'::text, 'SCORES'::text, 'EVERYTHING'::text]))),
    CONSTRAINT assignment_grace_minutes_check CHECK ((grace_minutes >= 0)),
    CONSTRAINT assignment_penalty_percent_check CHECK (((penalty_percent >= 0) AND (penalty_percent <= 100))),
    CONSTRAINT assignment_results_per_day_check CHECK ((results_per_day >= 0)),
    CONSTRAINT dates_in_order CHECK (((opens_at <= due_at) AND (due_at <= closes_at)))
);
ALTER TABLE public.assignment ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.assignment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.assignment_version (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    number integer NOT NULL,
    title text NOT NULL,
    files text NOT NULL,
    generated text NOT NULL,
    tests_hash text NOT NULL,
    max_score numeric NOT NULL,
    visible_max numeric NOT NULL,
    own_reference boolean NOT NULL,
    answers text,
    problem text,
    ready boolean GENERATED ALWAYS AS (((NOT own_reference) OR (answers IS NOT NULL))) STORED,
    case_names text[],
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.assignment_version ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.assignment_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    course_id bigint NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    detail text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.audit_entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.course (
    id bigint NOT NULL,
    name text NOT NULL,
    title text NOT NULL,
    zone text NOT NULL,
    late_days integer NOT NULL,
    canvas_columns text[] DEFAULT '{}'::text[] NOT NULL,
    CONSTRAINT course_late_days_check CHECK ((late_days >= 0))
);
ALTER TABLE public.course ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.course_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.delivery (
    id bigint NOT NULL,
    link_id bigint NOT NULL,
    arrived_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    note text NOT NULL,
    forge_id text DEFAULT ''::text NOT NULL,
    before_id text DEFAULT ''::text NOT NULL,
    commit_id text DEFAULT ''::text NOT NULL,
    submission_id bigint,
    status_sent text DEFAULT ''::text NOT NULL,
    status_note text DEFAULT ''::text NOT NULL,
    CONSTRAINT delivery_state_check CHECK ((state = ANY (ARRAY['IGNORED'::text, 'WAITING'::text, 'SUBMITTED'::text, 'FAILED'::text])))
);
ALTER TABLE public.delivery ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.delivery_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.enrolment (
    course_id bigint NOT NULL,
    account_id bigint NOT NULL,
    role text NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    section text NOT NULL,
    student_number text NOT NULL,
    canvas_id text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    CONSTRAINT enrolment_role_check CHECK ((role = ANY (ARRAY['STUDENT'::text, 'TA'::text, 'INSTRUCTOR'::text])))
);
CREATE TABLE public.explorer_setting (
    course_id bigint NOT NULL,
    stage text NOT NULL,
    shown boolean NOT NULL,
    CONSTRAINT explorer_setting_stage_check CHECK ((stage = ANY (ARRAY['NFA'::text, 'DFA'::text, 'MINIMAL_DFA'::text, 'DIAGRAM'::text, 'SETS'::text, 'CLASSES'::text, 'LL_TABLE'::text, 'LR_TABLE'::text, 'PARSE'::text, 'ATTRIBUTES'::text, 'REWRITES'::text, 'TOKENS'::text, 'TREE'::text, 'SYMBOLS'::text, 'IR'::text, 'TM'::text, 'JVM'::text, 'OUTPUT'::text])))
);
CREATE TABLE public.explorer_use (
    account_id bigint NOT NULL,
    since timestamp with time zone NOT NULL,
    cost integer NOT NULL
);
CREATE TABLE public.extension (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    due_at timestamp with time zone,
    reason text NOT NULL,
    set_by bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.extension ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.extension_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.file_tree (
    hash text NOT NULL,
    paths text[] NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.file_tree ALTER COLUMN content SET STORAGE EXTERNAL;
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.forge_tasks (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.login_attempt (
    username text NOT NULL,
    address text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.password_link (
    account_id bigint NOT NULL,
    hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.regrade (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    version_id bigint NOT NULL,
    state text DEFAULT 'OPEN'::text NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT regrade_state_check CHECK ((state = ANY (ARRAY['OPEN'::text, 'APPLIED'::text, 'CANCELLED'::text, 'UNDONE'::text])))
);
ALTER TABLE public.regrade ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.regrade_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.regrade_request (
    id bigint NOT NULL,
    submission_id bigint NOT NULL,
    account_id bigint NOT NULL,
    message text NOT NULL,
    asked_at timestamp with time zone DEFAULT now() NOT NULL,
    answer text,
    answered_by bigint,
    answered_at timestamp with time zone
);
ALTER TABLE public.regrade_request ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.regrade_request_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.repository_link (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    active boolean DEFAULT true NOT NULL,
    forge text NOT NULL,
    url text NOT NULL,
    branch text NOT NULL,
    subfolder text NOT NULL,
    hook text NOT NULL,
    secret text NOT NULL,
    token text,
    seen_head text,
    looked_at timestamp with time zone,
    changed_at timestamp with time zone DEFAULT now() NOT NULL,
    team text,
    members bigint[] NOT NULL,
    CONSTRAINT repository_link_forge_check CHECK ((forge = ANY (ARRAY['GITHUB'::text, 'GITLAB'::text, 'GITEA'::text])))
);
ALTER TABLE public.repository_link ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.repository_link_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.run (
    id bigint NOT NULL,
    submission_id bigint NOT NULL,
    version_id bigint NOT NULL,
    regrade_id bigint,
    replaced_id bigint,
    status text DEFAULT 'QUEUED'::text NOT NULL,
    starts integer DEFAULT 0 NOT NULL,
    faults integer DEFAULT 0 NOT NULL,
    last_fault text,
    worker text,
    progress text DEFAULT ''::text NOT NULL,
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    score numeric,
    max_score numeric,
    visible_score numeric,
    visible_max numeric,
    verdicts text,
    CONSTRAINT only_results_have_scores CHECK (((score IS NOT NULL) = (status = ANY (ARRAY['GRADED'::text, 'BUILD_FAILED'::text])))),
    CONSTRAINT run_status_check CHECK ((status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'GRADED'::text, 'BUILD_FAILED'::text, 'GRADER_FAILED'::text])))
);
CREATE TABLE public.run_cause (
    run_id bigint NOT NULL,
    cause text NOT NULL,
    input text NOT NULL,
    message text NOT NULL
);
ALTER TABLE public.run ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.run_outcome (
    run_id bigint NOT NULL,
    outcome bytea NOT NULL
);
CREATE TABLE public.scheduled_tasks (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);
CREATE TABLE public.score_override (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    score numeric,
    max_score numeric NOT NULL,
    reason text NOT NULL,
    set_by bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT score_override_check CHECK (((score >= (0)::numeric) AND (score <= max_score)))
);
ALTER TABLE public.score_override ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.score_override_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.spring_session (
    primary_id character(36) NOT NULL,
    session_id character(36) NOT NULL,
    creation_time bigint NOT NULL,
    last_access_time bigint NOT NULL,
    max_inactive_interval integer NOT NULL,
    expiry_time bigint NOT NULL,
    principal_name character varying(100)
);
CREATE TABLE public.spring_session_attributes (
    session_primary_id character(36) NOT NULL,
    attribute_name character varying(200) NOT NULL,
    attribute_bytes bytea NOT NULL
);
CREATE TABLE public.submission (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    sender_id bigint NOT NULL,
    by_team boolean DEFAULT false NOT NULL,
    arrived_at timestamp with time zone NOT NULL,
    origin text NOT NULL,
    files text NOT NULL,
    flagged_file text,
    run_id bigint
);
ALTER TABLE public.submission ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.submission_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.submission_member (
    submission_id bigint NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE public.team_member (
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    team text NOT NULL
);
CREATE TABLE public.worker (
    name text NOT NULL,
    sandbox text NOT NULL,
    threads integer NOT NULL,
    seen_at timestamp with time zone NOT NULL
);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (1, 'instructor', '{bcrypt}$2a$10$MRmd4owtAYxBh/vpZZ0PNuGSn5QFJP.WRTo3HYT0M7lzyW7F4XyZi', true, NULL, '2026-12-20 04:49:19.66637+00');
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (6, 'student04', NULL, false, NULL, '2026-12-20 04:49:30.582488+00');
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (3, 'student01', '{bcrypt}$2a$10$is2Eurho0jw5RI5fc7no7uIjul3jYB2uHg31k0zNjjU450WqfaGYK', false, NULL, '2026-12-20 04:49:30.582488+00');
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (4, 'student02', '{bcrypt}$2a$10$OimkdVUKaitODO3Ux19Nk.tjPx9LZvEpW4NCiuU0NjN8p.2iZaLve', false, NULL, '2026-12-20 04:49:30.582488+00');
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (5, 'student03', '{bcrypt}$2a$10$GgPVZbZbobXlnqWQe4uAyOQJeKo8SBezKjfIgMQRVWQzuiN3m83Ru', false, NULL, '2026-12-20 04:49:30.582488+00');
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (1, 4, 'git', 'd8312f4bc20bfefbce376f94efa1e542e118419877f0ddee63371fe64cd00af6', '2026-12-20 04:49:39.466511+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (2, 1, 'script', 'fd36e0d5d8d1cc5291305bdd5a421165f38527bf3055dcfcdf2f40d39f46b246', '2026-12-20 04:49:39.606576+00', NULL);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (1, 1, 'front', '2019-12-31 23:00:00+00', '2026-12-17 22:59:00+00', NULL, 5, 10, 'BEST', NULL, 'PASS_OR_FAIL');
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (3, 1, 'own', '2019-12-31 23:00:00+00', NULL, NULL, 0, 0, 'LAST', 3, 'NOTHING');
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (4, 1, 'hunt', '2019-12-31 23:00:00+00', NULL, NULL, 0, 0, 'LAST', 3, 'NOTHING');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 'Front end', '3fbedd8a77a3541898c4ba3495706556fe70a4e376d45721fb2c2f2b65bfa04d', '0b3f4fc47ead497c8542bb7dd2f6ec4a9993bbaff1cc1aa5e0564ed497405fb8', '66c06b9211498f31417ab2baaa291c78f222ccb9c4603a273aa3573e1d26ff73', 100.00, 60.00, false, NULL, NULL, DEFAULT, '{tokens/one,tokens/two,drawn/generated-001,ast/minus,ll1/list,dfa/ab,corners/topsecret}', '2026-12-20 04:49:36.902789+00');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (2, 1, 2, 'Front end', 'af7f27257e51f5cc13a0794f468600c547b0bc5a77fef120123ff12f6e6359b6', '0b3f4fc47ead497c8542bb7dd2f6ec4a9993bbaff1cc1aa5e0564ed497405fb8', 'bdb141f77775b4e3ac83b73eca6b9aac8c7e958c1627cd02ba912a3b638496ab', 100.00, 60.00, false, NULL, NULL, DEFAULT, '{tokens/one,tokens/three,tokens/two,drawn/generated-001,ast/minus,ll1/list,dfa/ab,corners/topsecret}', '2026-12-20 04:49:47.69527+00');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (4, 4, 1, 'Hunt', '45d08df083627c23b0f85ff4ede9ff487387db00354a30c8794218ffc94113bf', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '7a5e30c553b69d2a2919b69145cb456d8808ccc199deca88fd6df6489d0b4df0', 5.00, 5.00, false, NULL, NULL, DEFAULT, '{g/a}', '2026-12-20 04:49:59.792526+00');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (3, 3, 1, 'Own', '94915bd978eac6f7ee49492c326e40aff570df468bab8ce5e4e77a3575510884', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '96419e2a5ac33f54cf9ab8ab0629fa5e020e8e77afdb1c4f1ee3c6befb1dec73', 8.00, 8.00, true, '93f890429577fbdb8191d534204604386ff1e050580f2529c9f8e0895e0a1d34', NULL, DEFAULT, NULL, '2026-12-20 04:49:59.554146+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, 1, 'instructor', 'made the course', 'The first term', '2026-12-20 04:49:28.267872+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, 1, 'instructor', 'changed the course', 'The first term, Europe/Berlin, 1 late day', '2026-12-20 04:49:29.591704+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, 1, 'instructor', 'imported a roster', '4 added, 0 back, 0 updated, 0 unchanged, 0 rows skipped', '2026-12-20 04:49:30.582488+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, 1, 'instructor', 'made invitation links', '4 accounts', '2026-12-20 04:49:31.878924+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, 1, 'instructor', 'loaded an assignment', 'front, version 1', '2026-12-20 04:49:36.902789+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, 1, 'instructor', 'set the policy', 'front: opens Wed 1 Jan 2020, 00:00:00 CET; due Thu 17 Dec 2026, 23:59:00 CET; closes never; grace 5 min; 10% a day; best counts; all results a day', '2026-12-20 04:49:37.411588+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, 1, 'instructor', 'set the teams', 'front: red: student02 student03', '2026-12-20 04:49:37.663904+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, 1, 'instructor', 'loaded an assignment', 'front, version 2', '2026-12-20 04:49:47.69527+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, 1, 'instructor', 'started a regrade', 'front, version 2, 3 submissions', '2026-12-20 04:49:47.877944+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, 1, 'instructor', 'applied a regrade', 'front, version 2, 3 grades moved', '2026-12-20 04:49:56.805419+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, 1, 'instructor', 'set an extension', 'front, student02, until Tue 1 Jan 2030, 23:59:00 CET: Ill', '2026-12-20 04:49:56.953771+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, 1, 'instructor', 'overrode a score', 'front, student04, to 12.5: On paper', '2026-12-20 04:49:57.176879+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, 1, 'instructor', 'answered a regrade request', 'submission 1: It stands', '2026-12-20 04:49:58.294227+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, 1, 'instructor', 'set what is shown of hidden tests', 'front: pass or fail', '2026-12-20 04:49:58.995737+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, 1, 'instructor', 'changed the explorer', 'Tokens: on', '2026-12-20 04:49:59.363492+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, 1, 'instructor', 'changed the explorer', 'TM code: off', '2026-12-20 04:49:59.363492+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (17, 1, 'instructor', 'loaded an assignment', 'own, version 1', '2026-12-20 04:49:59.554146+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (18, 1, 'instructor', 'loaded an assignment', 'hunt, version 1', '2026-12-20 04:49:59.792526+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (19, 1, 'instructor', 'set the policy', 'own: opens Wed 1 Jan 2020, 00:00:00 CET; due never; closes never; grace 0 min; 0% a day; last counts; 3 results a day', '2026-12-20 04:50:00.114435+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (20, 1, 'instructor', 'set the policy', 'hunt: opens Wed 1 Jan 2020, 00:00:00 CET; due never; closes never; grace 0 min; 0% a day; last counts; 3 results a day', '2026-12-20 04:50:00.563554+00');
INSERT INTO public.course OVERRIDING SYSTEM VALUE VALUES (1, 'first', 'The first term', 'Europe/Berlin', 1, '{"Front end (4711)"}');
INSERT INTO public.enrolment VALUES (1, 1, 'INSTRUCTOR', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (1, 3, 'STUDENT', 'Student 01', '', 'A', '001', '501', true);
INSERT INTO public.enrolment VALUES (1, 4, 'STUDENT', 'Student 02', '', 'A', '002', '502', true);
INSERT INTO public.enrolment VALUES (1, 5, 'STUDENT', 'Student 03', '', 'A', '003', '503', true);
INSERT INTO public.enrolment VALUES (1, 6, 'STUDENT', 'Student 04', '', 'A', '004', '504', true);
INSERT INTO public.explorer_setting VALUES (1, 'TOKENS', true);
INSERT INTO public.explorer_setting VALUES (1, 'TM', false);
INSERT INTO public.extension OVERRIDING SYSTEM VALUE VALUES (1, 1, 4, '2030-01-01 22:59:00+00', 'Ill', 1, '2026-12-20 04:49:56.953771+00');
INSERT INTO public.file_tree VALUES ('3fbedd8a77a3541898c4ba3495706556fe70a4e376d45721fb2c2f2b65bfa04d', '{assignment.yml,ast/minus.tny,dfa/ab.re,handout.md,hidden/topsecret.tny,ll1/list.bnf,starter/run,tokens/one.tny,tokens/two.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c7590510e82300c86df778a1e0013303e71002fe009165681303bb27631867077074384886f7ffffe5fbb555ab158c2d53b1240328a1bdf5277c3ca91e112ceaaf62ef45c2a80130ca41f312dae43e20cfa46f3a61464e14dd7b534d5e77cdcc2c6eb27fdb09f7091675023a1d712bb43e5024974336044330baba90eba9e587a8dbbd19a651d3cebe545c95f37ec186b8b9599f5c224ff983177bd32b35e98e41f3395f3f1577f8fd6b4c6207de94bbc43f262d4071cd51b504b070833d597e0b8000000aa010000504b0304140008080800000021280000000000000000000000000d0000006173742f6d696e75732e746e792b2fca2c49553054d05530e20200504b0708661815330e0000000c000000504b030414000808080000002128000000000000000000000000090000006466612f61622e72654b4ce20200504b07083e984a010500000003000000504b0304140008080800000021280000000000000000000000000a00000068616e646f75742e6d64535608c94855482bcacf2b5148cd4be10200504b070880bfda281200000010000000504b0304140008080800000021280000000000000000000000001400000068696464656e2f746f707365637265742e746e794b4fcccd4d54b0b25530e60200504b07087286c1250d0000000b000000504b0304140008080800000021280000000000000000000000000c0000006c6c312f6c6973742e626e660b56d0b55348540856a85148e20200504b070826415b2c0f0000000d000000504b0304140008080800000021280000000000000000000000000b000000737461727465722f72756e5356d44fcaccd32fcee00200504b07081d9dfb040c0000000a000000504b0304140008080800000021280000000000000000000000000e000000746f6b656e732f6f6e652e746e794bcc29c84854b0b25530e40200504b0708410ed31f0d0000000b000000504b0304140008080800000021280000000000000000000000000e000000746f6b656e732f74776f2e746e794b4a2d4954b0b25530e20200504b070809de23fe0c0000000a000000504b010214031400080808000000212833d597e0b8000000aa0100000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128661815330e0000000c0000000d0000000000000000000000a481f40000006173742f6d696e75732e746e79504b01021403140008080800000021283e984a010500000003000000090000000000000000000000a4813d0100006466612f61622e7265504b010214031400080808000000212880bfda2812000000100000000a0000000000000000000000a4817901000068616e646f75742e6d64504b01021403140008080800000021287286c1250d0000000b000000140000000000000000000000a481c301000068696464656e2f746f707365637265742e746e79504b010214031400080808000000212826415b2c0f0000000d0000000c0000000000000000000000a481120200006c6c312f6c6973742e626e66504b01021403140008080800000021281d9dfb040c0000000a0000000b0000000000000000000000a4815b020000737461727465722f72756e504b0102140314000808080000002128410ed31f0d0000000b0000000e0000000000000000000000a481a0020000746f6b656e732f6f6e652e746e79504b010214031400080808000000212809de23fe0c0000000a0000000e0000000000000000000000a481e9020000746f6b656e732f74776f2e746e79504b0506000000000900090013020000310300000000');
INSERT INTO public.file_tree VALUES ('0b3f4fc47ead497c8542bb7dd2f6ec4a9993bbaff1cc1aa5e0564ed497405fb8', '{1/generated-001.file,1/generated-001.in}', '\x504b03041400080808000000212800000000000000000000000014000000312f67656e6572617465642d3030312e66696c652b4a4d4c51a8b4e6ca4c533056b055a854d057d03050d055b05330d55428c948cde35250282fca2c4955f04c53d002125ca97929d65c10a1ca42a0502550b50650521728a90993f14c83ab4128e60200504b07082b5b19bc500000006d000000504b03041400080808000000212800000000000000000000000012000000312f67656e6572617465642d3030312e696e0300504b0708000000000200000000000000504b01021403140008080800000021282b5b19bc500000006d000000140000000000000000000000a48100000000312f67656e6572617465642d3030312e66696c65504b0102140314000808080000002128000000000200000000000000120000000000000000000000a48192000000312f67656e6572617465642d3030312e696e504b0506000000000200020082000000d40000000000');
INSERT INTO public.file_tree VALUES ('ecfa704ce578195b85e4c3aa243086a782218ba027b51d004238495b0adc8cbe', '{run}', '\x504b0304140008080800000021280000000000000000000000000300000072756e558fcb6e83301045f77cc52d8d04ae1405671309dafe44b6d90c30012b60903d2d8ad48faf79a9ea2c3c967deef8f8f5e5541a7bf26d5491671c348c8d00f2a2c0553b20494737348e7aa49333c2488f38432ba592a20864d7e99dbc8270fc0ccb75bdaaefa4303a63e58ec40b394176b354553c0af4cd66010d6d856578b0f50a8ea986a59e8383378dc537755f8c77c487731c3860155d90c5752eeac6967e1aea7bda6c629d87bfd46cc5dc0dbb3510179baace2ff0cfbe1c3ae41f49f117c9c24ce1660e2c0fc78bdc5c25cbbfd90f7e4e83abf7c13bf6b631534bb21db2a72a6ce716fd02504b07088eeb2e87e700000070010000504b01021403140008080800000021288eeb2e87e700000070010000030000000000000000000000a4810000000072756e504b0506000000000100010031000000180100000000');
INSERT INTO public.file_tree VALUES ('5d4c802e28abacf9237544bf2f745928fe7dec82ecc72f624e5d53ac722484fa', '{build,run}', '\x504b030414000808080000002128000000000000000000000000050000006275696c645356d44fcaccd32fcee04a4dcec857c8cb5748cecf2dc8cc492db25648adc82c5130e40200504b070841b46dc52500000023000000504b0304140008080800000021280000000000000000000000000300000072756e558fcb6e83301045f77cc52d8d04ae1405671309dafe44b6d90c30012b60903d2d8ad48faf79a9ea2c3c967deef8f8f5e5541a7bf26d5491671c348c8d00f2a2c0553b20494737348e7aa49333c2488f38432ba592a20864d7e99dbc8270fc0ccb75bdaaefa4303a63e58ec40b394176b354553c0af4cd66010d6d856578b0f50a8ea986a59e8383378dc537755f8c77c487731c3860155d90c5752eeac6967e1aea7bda6c629d87bfd46cc5dc0dbb3510179baace2ff0cfbe1c3ae41f49f117c9c24ce1660e2c0fc78bdc5c25cbbfd90f7e4e83abf7c13bf6b631534bb21db2a72a6ce716fd02504b07088eeb2e87e700000070010000504b010214031400080808000000212841b46dc52500000023000000050000000000000000000000a481000000006275696c64504b01021403140008080800000021288eeb2e87e700000070010000030000000000000000000000a4815800000072756e504b0506000000000200020064000000700100000000');
INSERT INTO public.file_tree VALUES ('af7f27257e51f5cc13a0794f468600c547b0bc5a77fef120123ff12f6e6359b6', '{assignment.yml,ast/minus.tny,dfa/ab.re,handout.md,hidden/topsecret.tny,ll1/list.bnf,starter/run,tokens/one.tny,tokens/three.tny,tokens/two.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c7590510e82300c86df778a1e0013303e71002fe009165681303bb27631867077074384886f7ffffe5fbb555ab158c2d53b1240328a1bdf5277c3ca91e112ceaaf62ef45c2a80130ca41f312dae43e20cfa46f3a61464e14dd7b534d5e77cdcc2c6eb27fdb09f7091675023a1d712bb43e5024974336044330baba90eba9e587a8dbbd19a651d3cebe545c95f37ec186b8b9599f5c224ff983177bd32b35e98e41f3395f3f1577f8fd6b4c6207de94bbc43f262d4071cd51b504b070833d597e0b8000000aa010000504b0304140008080800000021280000000000000000000000000d0000006173742f6d696e75732e746e792b2fca2c49553054d05530e20200504b0708661815330e0000000c000000504b030414000808080000002128000000000000000000000000090000006466612f61622e72654b4ce20200504b07083e984a010500000003000000504b0304140008080800000021280000000000000000000000000a00000068616e646f75742e6d64535608c94855482bcacf2b5148cd4be10200504b070880bfda281200000010000000504b0304140008080800000021280000000000000000000000001400000068696464656e2f746f707365637265742e746e794b4fcccd4d54b0b25530e60200504b07087286c1250d0000000b000000504b0304140008080800000021280000000000000000000000000c0000006c6c312f6c6973742e626e660b56d0b55348540856a85148e20200504b070826415b2c0f0000000d000000504b0304140008080800000021280000000000000000000000000b000000737461727465722f72756e5356d44fcaccd32fcee00200504b07081d9dfb040c0000000a000000504b0304140008080800000021280000000000000000000000000e000000746f6b656e732f6f6e652e746e794bcc29c84854b0b25530e40200504b0708410ed31f0d0000000b000000504b03041400080808000000212800000000000000000000000010000000746f6b656e732f74687265652e746e794bcc29c84854b0b25530e10200504b070804faa4620d0000000b000000504b0304140008080800000021280000000000000000000000000e000000746f6b656e732f74776f2e746e794b4a2d4954b0b25530e20200504b070809de23fe0c0000000a000000504b010214031400080808000000212833d597e0b8000000aa0100000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128661815330e0000000c0000000d0000000000000000000000a481f40000006173742f6d696e75732e746e79504b01021403140008080800000021283e984a010500000003000000090000000000000000000000a4813d0100006466612f61622e7265504b010214031400080808000000212880bfda2812000000100000000a0000000000000000000000a4817901000068616e646f75742e6d64504b01021403140008080800000021287286c1250d0000000b000000140000000000000000000000a481c301000068696464656e2f746f707365637265742e746e79504b010214031400080808000000212826415b2c0f0000000d0000000c0000000000000000000000a481120200006c6c312f6c6973742e626e66504b01021403140008080800000021281d9dfb040c0000000a0000000b0000000000000000000000a4815b020000737461727465722f72756e504b0102140314000808080000002128410ed31f0d0000000b0000000e0000000000000000000000a481a0020000746f6b656e732f6f6e652e746e79504b010214031400080808000000212804faa4620d0000000b000000100000000000000000000000a481e9020000746f6b656e732f74687265652e746e79504b010214031400080808000000212809de23fe0c0000000a0000000e0000000000000000000000a48134030000746f6b656e732f74776f2e746e79504b0506000000000a000a00510200007c0300000000');
INSERT INTO public.file_tree VALUES ('94915bd978eac6f7ee49492c326e40aff570df468bab8ce5e4e77a3575510884', '{assignment.yml,ref/run,t/a.x}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c2bc92cc949b552f02fcfe32ace28cacccb0e4e4dcecf4b29b65230e02a4a4d4b2d4acd4b06ca03995ce945f9a5054089e8eabcc45ca058ba8e42414662319055929f9d9a57aca350925a5c0254500294c8cfcc03312d6a6301504b0708689daac85900000062000000504b030414000808080000002128000000000000000000000000070000007265662f72756e5356d44fcaccd32fcee04a4dcec8575032b43254c84c49cd2bc94ccb4c2d5250d1484e2c5150523152d254e20200504b0708d809a9f52e0000002c000000504b03041400080808000000212800000000000000000000000005000000742f612e782bcf2f4a0100504b07081175f1c30600000004000000504b0102140314000808080000002128689daac859000000620000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128d809a9f52e0000002c000000070000000000000000000000a481950000007265662f72756e504b01021403140008080800000021281175f1c30600000004000000050000000000000000000000a481f8000000742f612e78504b05060000000003000300a4000000310100000000');
INSERT INTO public.file_tree VALUES ('8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '{}', '\x504b0506000000000000000000000000000000000000');
INSERT INTO public.file_tree VALUES ('45d08df083627c23b0f85ff4ede9ff487387db00354a30c8794218ffc94113bf', '{assignment.yml,t/a.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c2bc92cc949b552f028cd2be12ace28cacccb0e4e4dcecf4b29b65230e2ca008a5a29941495a672a517e597160005a3abf31273811ad275140a32128b81ac92fcecd4bc621d8592d4e212a08212a0447e661e88695a1b0b00504b0708d10a04cf580000005f000000504b03041400080808000000212800000000000000000000000007000000742f612e746e794bcc29c84854b0b25530e40200504b0708410ed31f0d0000000b000000504b0102140314000808080000002128d10a04cf580000005f0000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128410ed31f0d0000000b000000070000000000000000000000a48194000000742f612e746e79504b0506000000000200020071000000d60000000000');
INSERT INTO public.file_tree VALUES ('93f890429577fbdb8191d534204604386ff1e050580f2529c9f8e0895e0a1d34', '{g/a.out}', '\x504b03041400080808000000212800000000000000000000000007000000672f612e6f757433b43254c84c49cd2bc94ccb4c2d5228cf2f4ae10200504b0708d3e266e01600000014000000504b0102140314000808080000002128d3e266e01600000014000000070000000000000000000000a48100000000672f612e6f7574504b05060000000001000100350000004b0000000000');
INSERT INTO public.file_tree VALUES ('144516ab7391a7577067bc14b2b92fa4c73fa3536169931851822dd713eac443', '{run}', '\x504b0304140008080800000021280000000000000000000000000300000072756e5356d44fcaccd32fcee04a4dcec85730b43254c84c49cd2bc94ccb4c2d5228cf2f4ae10200504b0708d664aad82500000023000000504b0102140314000808080000002128d664aad82500000023000000030000000000000000000000a4810000000072756e504b0506000000000100010031000000560000000000');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts', 'SQL', 'V1__accounts.sql', 2042427981, 'lockstep', '2026-12-20 04:48:28.30562', 245, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'courses', 'SQL', 'V2__courses.sql', -488957545, 'lockstep', '2026-12-20 04:48:28.868044', 123, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'grading', 'SQL', 'V3__grading.sql', 1458410377, 'lockstep', '2026-12-20 04:48:29.063095', 299, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'gradebook', 'SQL', 'V4__gradebook.sql', -649182260, 'lockstep', '2026-12-20 04:48:29.415509', 79, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'forges', 'SQL', 'V5__forges.sql', 1280351277, 'lockstep', '2026-12-20 04:48:29.515941', 60, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'explorer', 'SQL', 'V6__explorer.sql', -314514913, 'lockstep', '2026-12-20 04:48:29.600421', 22, true);
INSERT INTO public.forge_tasks VALUES ('plan-looks', 'recurring', NULL, '2026-12-20 04:50:09.344695+00', false, NULL, '2026-12-20 04:49:39.344695+00', NULL, 0, NULL, 7, 90);
INSERT INTO public.password_link VALUES (6, '106c52e482bbf34786266c41803dddfa4bb7d6bfcdf5a1825851689871b9a009', '2027-01-03 04:49:31.878924+00');
INSERT INTO public.regrade OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'APPLIED', '2026-12-20 04:49:47.877944+00');
INSERT INTO public.regrade_request OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, 'Look at two', '2026-12-20 04:49:57.507587+00', 'It stands', 1, '2026-12-20 04:49:58.294227+00');
INSERT INTO public.repository_link OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, true, 'GITHUB', 'http://127.0.0.1:8299/private/first', 'main', '', 'eedf34b0018b896337c43a0c0541f97d043eb4ac', '6e06c9127d2e2e36e9604ace31735624546d522b7e738b3e45cc9cf7804335538ce4791a41b99e275081f63f0730f7942060ec2ea09cc137336dcdd26345a4dbcd502408e84c3692c4c1d68a2a9c', 'f0298df089fce9dda1ca4910500589f439973fe70e33fbfe7a599ae168c5d5aeea69d056427a7ee9d26bd105f64a4d02c9', NULL, NULL, '2026-12-20 04:50:05.39206+00', NULL, '{3}');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, NULL, NULL, 'GRADED', 1, 0, NULL, 'worker-3051-5ea1', 'Running the hidden tests', '2026-12-20 04:49:37.931074+00', '2026-12-20 04:49:38.167976+00', '2026-12-20 04:49:42.958164+00', 50.00, 100.00, 10.00, 60.00, '.WWWWW.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (3, 3, 1, NULL, NULL, 'GRADED', 1, 0, NULL, 'worker-3051-5ea1', 'Running the hidden tests', '2026-12-20 04:49:42.207039+00', '2026-12-20 04:49:43.399605+00', '2026-12-20 04:49:45.921188+00', 50.00, 100.00, 10.00, 60.00, '.WWWWW.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (2, 2, 1, NULL, NULL, 'BUILD_FAILED', 1, 0, NULL, 'worker-3051-5ea1', 'Building', '2026-12-20 04:49:38.712491+00', '2026-12-20 04:49:46.008405+00', '2026-12-20 04:49:47.16565+00', 0.00, 100.00, 0.00, 60.00, 'NNNNNNN');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (6, 1, 2, 1, 1, 'GRADED', 1, 0, NULL, 'worker-3051-5ea1', 'Running the hidden tests', '2026-12-20 04:49:47.877944+00', '2026-12-20 04:49:52.542013+00', '2026-12-20 04:49:55.803338+00', 53.33, 100.00, 13.33, 60.00, '..WWWWW.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (5, 2, 2, 1, 2, 'BUILD_FAILED', 1, 0, NULL, 'worker-3051-5ea1', 'Building', '2026-12-20 04:49:47.877944+00', '2026-12-20 04:49:51.476781+00', '2026-12-20 04:49:52.4988+00', 0.00, 100.00, 0.00, 60.00, 'NNNNNNNN');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (4, 3, 2, 1, 3, 'GRADED', 1, 0, NULL, 'worker-3051-5ea1', 'Running the hidden tests', '2026-12-20 04:49:47.877944+00', '2026-12-20 04:49:47.977158+00', '2026-12-20 04:49:51.39244+00', 53.33, 100.00, 13.33, 60.00, '..WWWWW.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (7, 4, 4, NULL, NULL, 'GRADED', 1, 0, NULL, 'worker-3051-5ea1', 'Looking for small inputs that fail', '2026-12-20 04:50:00.852367+00', '2026-12-20 04:50:00.905728+00', '2026-12-20 04:50:02.822682+00', 5.00, 5.00, 5.00, 5.00, '.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (8, 5, 3, NULL, NULL, 'QUEUED', 0, 0, NULL, NULL, '', '2026-12-20 04:50:05.198165+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.run_cause VALUES (1, 'tokens wrong: beta', 'beta', 'Token 1, on line 1, should be identifier ''beta'', but is keyword ''beta''.');
INSERT INTO public.run_cause VALUES (1, 'tokens wrong: >', '>', 'You accepted this input, but it has a lexical error on line 1: the character ''>'' starts no token; TINY compares with ''<'' and ''='' only [stray-character]');
INSERT INTO public.run_cause VALUES (1, 'ast wrong: write a', 'write 1
', 'Child 1 of program > write should be 1, but is (- 2 1).');
INSERT INTO public.run_cause VALUES (1, 'll1 wrong: a -> b', 'S -> b
', 'Cell [S, b] lacks S -> b. The lookahead is in FIRST(b) = {b}. One other entry differs.');
INSERT INTO public.run_cause VALUES (1, 'dfa wrong: a', 'b
', 'Your automaton accepts "a", but should reject it.');
INSERT INTO public.run_cause VALUES (3, 'tokens wrong: beta', 'beta', 'Token 1, on line 1, should be identifier ''beta'', but is keyword ''beta''.');
INSERT INTO public.run_cause VALUES (3, 'tokens wrong: >', '>', 'You accepted this input, but it has a lexical error on line 1: the character ''>'' starts no token; TINY compares with ''<'' and ''='' only [stray-character]');
INSERT INTO public.run_cause VALUES (3, 'ast wrong: write a', 'write 1
', 'Child 1 of program > write should be 1, but is (- 2 1).');
INSERT INTO public.run_cause VALUES (3, 'll1 wrong: a -> b', 'S -> b
', 'Cell [S, b] lacks S -> b. The lookahead is in FIRST(b) = {b}. One other entry differs.');
INSERT INTO public.run_cause VALUES (3, 'dfa wrong: a', 'b
', 'Your automaton accepts "a", but should reject it.');
INSERT INTO public.run_cause VALUES (4, 'tokens wrong: beta', 'beta', 'Token 1, on line 1, should be identifier ''beta'', but is keyword ''beta''.');
INSERT INTO public.run_cause VALUES (4, 'tokens wrong: >', '>', 'You accepted this input, but it has a lexical error on line 1: the character ''>'' starts no token; TINY compares with ''<'' and ''='' only [stray-character]');
INSERT INTO public.run_cause VALUES (4, 'ast wrong: write a', 'write 1
', 'Child 1 of program > write should be 1, but is (- 2 1).');
INSERT INTO public.run_cause VALUES (4, 'll1 wrong: a -> b', 'S -> b
', 'Cell [S, b] lacks S -> b. The lookahead is in FIRST(b) = {b}. One other entry differs.');
INSERT INTO public.run_cause VALUES (4, 'dfa wrong: a', 'b
', 'Your automaton accepts "a", but should reject it.');
INSERT INTO public.run_cause VALUES (6, 'tokens wrong: beta', 'beta', 'Token 1, on line 1, should be identifier ''beta'', but is keyword ''beta''.');
INSERT INTO public.run_cause VALUES (6, 'tokens wrong: >', '>', 'You accepted this input, but it has a lexical error on line 1: the character ''>'' starts no token; TINY compares with ''<'' and ''='' only [stray-character]');
INSERT INTO public.run_cause VALUES (6, 'ast wrong: write a', 'write 1
', 'Child 1 of program > write should be 1, but is (- 2 1).');
INSERT INTO public.run_cause VALUES (6, 'll1 wrong: a -> b', 'S -> b
', 'Cell [S, b] lacks S -> b. The lookahead is in FIRST(b) = {b}. One other entry differs.');
INSERT INTO public.run_cause VALUES (6, 'dfa wrong: a', 'b
', 'Your automaton accepts "a", but should reject it.');
INSERT INTO public.run_outcome VALUES (1, '\x7b2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a2277726f6e67222c226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2262657461203a3d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d2c7b226578706563746564223a22313a362073796d626f6c203a3d222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d2c7b226578706563746564223a22313a3920696e74656765722032222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461203a3d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c2265766964656e6365223a7b22696e707574223a2262657461222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461227d7d7d2c226361757365223a22746f6b656e732077726f6e673a2062657461227d7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520323a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a227265616420793b5c6e69662033203d2079202f202830202d203e203529207468656e5c6e20207772697465204966202a2049665c6e656e643b5c6e7772697465207971202a2079202d20284966202d204966293b5c6e77726974652049663b5c6e777269746520793b5c6e77726974652079715c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a322c22636f6c756d6e223a31372c226c656e677468223a312c2274657874223a2269662033203d2079202f202830202d203e203529207468656e227d7d7d2c22736872756e6b223a7b226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520313a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c2265766964656e6365223a7b22696e707574223a223e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a312c2274657874223a223e227d7d7d2c226361757365223a22746f6b656e732077726f6e673a203e227d7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a2277726f6e67222c226d657373616765223a224368696c642031206f662070726f6772616d203e207772697465203e202d2073686f756c6420626520312c2062757420697320322e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2277726974652031202d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031202d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a224368696c642031206f662070726f6772616d203e2077726974652073686f756c6420626520312c2062757420697320282d20322031292e222c2265766964656e6365223a7b22696e707574223a22777269746520315c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465225d2c226578706563746564223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031227d7d7d2c226361757365223a226173742077726f6e673a2077726974652061227d7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a2277726f6e67222c226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2253202d3e20612053207c20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2261222c2262225d2c226578706563746564223a5b5b22612053222c2262225d5d2c2261637475616c223a5b5b22612053222c22225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a312c226e6f746573223a5b5d7d7d2c22736872756e6b223a7b226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e204f6e65206f7468657220656e74727920646966666572732e222c2265766964656e6365223a7b22696e707574223a2253202d3e20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2262222c2261225d2c226578706563746564223a5b5b2262222c22225d5d2c2261637475616c223a5b5b22222c22612053225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a302c226e6f746573223a5b5d7d7d2c226361757365223a226c6c312077726f6e673a2061202d3e2062227d7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2261625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2232225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d2c7b2266726f6d223a2231222c226c6162656c223a2262222c22746f223a2232227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c22736872756e6b223a7b226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c2265766964656e6365223a7b22696e707574223a22625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2262222c22746f223a2231227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c226361757365223a226466612077726f6e673a2061227d7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d7d');
INSERT INTO public.run_outcome VALUES (3, '\x7b2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a2277726f6e67222c226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2262657461203a3d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d2c7b226578706563746564223a22313a362073796d626f6c203a3d222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d2c7b226578706563746564223a22313a3920696e74656765722032222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461203a3d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c2265766964656e6365223a7b22696e707574223a2262657461222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461227d7d7d2c226361757365223a22746f6b656e732077726f6e673a2062657461227d7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520323a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a227265616420793b5c6e69662033203d2079202f202830202d203e203529207468656e5c6e20207772697465204966202a2049665c6e656e643b5c6e7772697465207971202a2079202d20284966202d204966293b5c6e77726974652049663b5c6e777269746520793b5c6e77726974652079715c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a322c22636f6c756d6e223a31372c226c656e677468223a312c2274657874223a2269662033203d2079202f202830202d203e203529207468656e227d7d7d2c22736872756e6b223a7b226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520313a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c2265766964656e6365223a7b22696e707574223a223e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a312c2274657874223a223e227d7d7d2c226361757365223a22746f6b656e732077726f6e673a203e227d7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a2277726f6e67222c226d657373616765223a224368696c642031206f662070726f6772616d203e207772697465203e202d2073686f756c6420626520312c2062757420697320322e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2277726974652031202d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031202d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a224368696c642031206f662070726f6772616d203e2077726974652073686f756c6420626520312c2062757420697320282d20322031292e222c2265766964656e6365223a7b22696e707574223a22777269746520315c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465225d2c226578706563746564223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031227d7d7d2c226361757365223a226173742077726f6e673a2077726974652061227d7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a2277726f6e67222c226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2253202d3e20612053207c20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2261222c2262225d2c226578706563746564223a5b5b22612053222c2262225d5d2c2261637475616c223a5b5b22612053222c22225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a312c226e6f746573223a5b5d7d7d2c22736872756e6b223a7b226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e204f6e65206f7468657220656e74727920646966666572732e222c2265766964656e6365223a7b22696e707574223a2253202d3e20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2262222c2261225d2c226578706563746564223a5b5b2262222c22225d5d2c2261637475616c223a5b5b22222c22612053225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a302c226e6f746573223a5b5d7d7d2c226361757365223a226c6c312077726f6e673a2061202d3e2062227d7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2261625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2232225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d2c7b2266726f6d223a2231222c226c6162656c223a2262222c22746f223a2232227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c22736872756e6b223a7b226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c2265766964656e6365223a7b22696e707574223a22625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2262222c22746f223a2231227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c226361757365223a226466612077726f6e673a2061227d7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d7d');
INSERT INTO public.run_outcome VALUES (2, '\x7b226d657373616765223a22546865206275696c64206661696c6564207769746820657869742073746174757320312e2053656520746865206275696c64206c6f672e222c226275696c644c6f67223a226e6f20636f6d70696c65725c6e222c2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d7d');
INSERT INTO public.run_outcome VALUES (4, '\x7b2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a227468726565222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a2277726f6e67222c226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2262657461203a3d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d2c7b226578706563746564223a22313a362073796d626f6c203a3d222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d2c7b226578706563746564223a22313a3920696e74656765722032222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461203a3d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c2265766964656e6365223a7b22696e707574223a2262657461222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461227d7d7d2c226361757365223a22746f6b656e732077726f6e673a2062657461227d7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520323a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a227265616420793b5c6e69662033203d2079202f202830202d203e203529207468656e5c6e20207772697465204966202a2049665c6e656e643b5c6e7772697465207971202a2079202d20284966202d204966293b5c6e77726974652049663b5c6e777269746520793b5c6e77726974652079715c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a322c22636f6c756d6e223a31372c226c656e677468223a312c2274657874223a2269662033203d2079202f202830202d203e203529207468656e227d7d7d2c22736872756e6b223a7b226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520313a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c2265766964656e6365223a7b22696e707574223a223e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a312c2274657874223a223e227d7d7d2c226361757365223a22746f6b656e732077726f6e673a203e227d7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a2277726f6e67222c226d657373616765223a224368696c642031206f662070726f6772616d203e207772697465203e202d2073686f756c6420626520312c2062757420697320322e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2277726974652031202d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031202d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a224368696c642031206f662070726f6772616d203e2077726974652073686f756c6420626520312c2062757420697320282d20322031292e222c2265766964656e6365223a7b22696e707574223a22777269746520315c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465225d2c226578706563746564223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031227d7d7d2c226361757365223a226173742077726f6e673a2077726974652061227d7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a2277726f6e67222c226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2253202d3e20612053207c20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2261222c2262225d2c226578706563746564223a5b5b22612053222c2262225d5d2c2261637475616c223a5b5b22612053222c22225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a312c226e6f746573223a5b5d7d7d2c22736872756e6b223a7b226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e204f6e65206f7468657220656e74727920646966666572732e222c2265766964656e6365223a7b22696e707574223a2253202d3e20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2262222c2261225d2c226578706563746564223a5b5b2262222c22225d5d2c2261637475616c223a5b5b22222c22612053225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a302c226e6f746573223a5b5d7d7d2c226361757365223a226c6c312077726f6e673a2061202d3e2062227d7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2261625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2232225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d2c7b2266726f6d223a2231222c226c6162656c223a2262222c22746f223a2232227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c22736872756e6b223a7b226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c2265766964656e6365223a7b22696e707574223a22625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2262222c22746f223a2231227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c226361757365223a226466612077726f6e673a2061227d7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d7d');
INSERT INTO public.run_outcome VALUES (5, '\x7b226d657373616765223a22546865206275696c64206661696c6564207769746820657869742073746174757320312e2053656520746865206275696c64206c6f672e222c226275696c644c6f67223a226e6f20636f6d70696c65725c6e222c2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a227468726565222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a226e6f742d72756e222c226d657373616765223a224e6f742072756e3a20746865206275696c64206661696c65642e222c22637265646974223a302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d7d');
INSERT INTO public.run_outcome VALUES (6, '\x7b2267726f757073223a5b7b226e616d65223a22746f6b656e73222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a227468726565222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a2277726f6e67222c226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2262657461203a3d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d2c7b226578706563746564223a22313a362073796d626f6c203a3d222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d2c7b226578706563746564223a22313a3920696e74656765722032222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461203a3d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a22546f6b656e20312c206f6e206c696e6520312c2073686f756c64206265206964656e746966696572202762657461272c20627574206973206b6579776f7264202762657461272e222c2265766964656e6365223a7b22696e707574223a2262657461222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a22313a31206964656e7469666965722062657461222c2261637475616c223a22313a31206b6579776f72642062657461222c2264696666657273223a747275657d5d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2262657461227d7d7d2c226361757365223a22746f6b656e732077726f6e673a2062657461227d7d5d7d2c7b226e616d65223a22647261776e222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2267656e6572617465642d303031222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520323a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a227265616420793b5c6e69662033203d2079202f202830202d203e203529207468656e5c6e20207772697465204966202a2049665c6e656e643b5c6e7772697465207971202a2079202d20284966202d204966293b5c6e77726974652049663b5c6e777269746520793b5c6e77726974652079715c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a322c22636f6c756d6e223a31372c226c656e677468223a312c2274657874223a2269662033203d2079202f202830202d203e203529207468656e227d7d7d2c22736872756e6b223a7b226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206861732061206c65786963616c206572726f72206f6e206c696e6520313a207468652063686172616374657220273e2720737461727473206e6f20746f6b656e3b2054494e5920636f6d7061726573207769746820273c2720616e6420273d27206f6e6c79205b73747261792d6368617261637465725d222c2265766964656e6365223a7b22696e707574223a223e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a2254686520696e707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a312c2274657874223a223e227d7d7d2c226361757365223a22746f6b656e732077726f6e673a203e227d7d5d7d2c7b226e616d65223a22617374222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226d696e7573222c2276657264696374223a2277726f6e67222c226d657373616765223a224368696c642031206f662070726f6772616d203e207772697465203e202d2073686f756c6420626520312c2062757420697320322e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2277726974652031202d20325c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031202d2032227d7d7d2c22736872756e6b223a7b226d657373616765223a224368696c642031206f662070726f6772616d203e2077726974652073686f756c6420626520312c2062757420697320282d20322031292e222c2265766964656e6365223a7b22696e707574223a22777269746520315c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465225d2c226578706563746564223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a227772697465222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a312c2274657874223a2277726974652031227d7d7d2c226361757365223a226173742077726f6e673a2077726974652061227d7d5d7d2c7b226e616d65223a226c6c31222c227068617365223a226c6c31222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226c697374222c2276657264696374223a2277726f6e67222c226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2253202d3e20612053207c20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2261222c2262225d2c226578706563746564223a5b5b22612053222c2262225d5d2c2261637475616c223a5b5b22612053222c22225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a312c226e6f746573223a5b5d7d7d2c22736872756e6b223a7b226d657373616765223a2243656c6c205b532c20625d206c61636b732053202d3e20622e20546865206c6f6f6b616865616420697320696e204649525354286229203d207b627d2e204f6e65206f7468657220656e74727920646966666572732e222c2265766964656e6365223a7b22696e707574223a2253202d3e20625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227461626c6573222c22726f7773223a5b2253225d2c22636f6c756d6e73223a5b2262222c2261225d2c226578706563746564223a5b5b2262222c22225d5d2c2261637475616c223a5b5b22222c22612053225d5d2c226d61726b6564526f77223a302c226d61726b6564436f6c756d6e223a302c226e6f746573223a5b5d7d7d2c226361757365223a226c6c312077726f6e673a2061202d3e2062227d7d5d7d2c7b226e616d65223a22646661222c227068617365223a22646661222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226162222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2261625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2232225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d2c7b2266726f6d223a2231222c226c6162656c223a2262222c22746f223a2232227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c22736872756e6b223a7b226d657373616765223a22596f7572206175746f6d61746f6e2061636365707473205c22615c222c206275742073686f756c642072656a6563742069742e222c2265766964656e6365223a7b22696e707574223a22625c6e222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226175746f6d617461222c226578706563746564223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2262222c22746f223a2231227d5d2c226d61726b6564223a5b5d7d2c2261637475616c223a7b227374617274223a2230222c22616363657074696e67223a5b2231225d2c226564676573223a5b7b2266726f6d223a2230222c226c6162656c223a2261222c22746f223a2231227d5d2c226d61726b6564223a5b2231225d7d2c227769746e657373223a2261227d7d2c226361757365223a226466612077726f6e673a2061227d7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a34302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f70736563726574222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d7d');
INSERT INTO public.run_outcome VALUES (7, '\x7b2267726f757073223a5b7b226e616d65223a2267222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a352c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2261222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b7b226e616d65223a2267656e65726174656420666f722067222c2276657264696374223a226d616c666f726d6564222c226d657373616765223a224c696e652031206f6620796f7572206f75747075742028277768617427292063616e6e6f7420626520726561642e204578706563746564204c494e453a434f4c204b494e44204c4558454d452c20737563682061732027313a36206964656e7469666965722078272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a227b20615c6e5c6e62207d20785c6e5c6e20203c2d207265616465725c6e5c6e20202b3b58202b726561645c6e5c6e20203c202f5c7458203030377b20615c6e5c6e62207d2a5c6e77726974655c7428203030375c6e656c73655c6e5c6e20207265706561745c6e496672657065617420285c6e5c6e20203d2030303720783120222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a22596f7572206f7574707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2277686174227d7d7d2c22736872756e6b223a7b226d657373616765223a224c696e652031206f6620796f7572206f75747075742028277768617427292063616e6e6f7420626520726561642e204578706563746564204c494e453a434f4c204b494e44204c4558454d452c20737563682061732027313a36206964656e7469666965722078272e222c2265766964656e6365223a7b22696e707574223a22222c22737464696e223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a22596f7572206f7574707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a342c2274657874223a2277686174227d7d7d2c226361757365223a22746f6b656e73206d616c666f726d65643a20227d7d5d7d');
INSERT INTO public.scheduled_tasks VALUES ('grade', '8', NULL, '2026-12-20 04:50:05.232877+00', false, NULL, NULL, NULL, NULL, NULL, 1, 90);
INSERT INTO public.score_override OVERRIDING SYSTEM VALUE VALUES (1, 1, 6, 12.5, 100.00, 'On paper', 1, '2026-12-20 04:49:57.176879+00');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, false, '2026-12-20 04:49:37.925183+00', 'upload', 'ecfa704ce578195b85e4c3aa243086a782218ba027b51d004238495b0adc8cbe', NULL, 6);
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (2, 1, 3, false, '2026-12-20 04:49:38.706459+00', 'upload', '5d4c802e28abacf9237544bf2f745928fe7dec82ecc72f624e5d53ac722484fa', NULL, 5);
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (3, 1, 4, false, '2026-12-20 04:49:41.627818+00', 'git push of 4824173c478a6b7f8e0ee1a9dc707ae9e8d1021f', 'ecfa704ce578195b85e4c3aa243086a782218ba027b51d004238495b0adc8cbe', NULL, 4);
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (4, 4, 3, false, '2026-12-20 04:50:00.850531+00', 'upload', 'ecfa704ce578195b85e4c3aa243086a782218ba027b51d004238495b0adc8cbe', NULL, 7);
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (5, 3, 3, false, '2026-12-20 04:50:05.192628+00', 'upload', '144516ab7391a7577067bc14b2b92fa4c73fa3536169931851822dd713eac443', NULL, 8);
INSERT INTO public.submission_member VALUES (1, 3);
INSERT INTO public.submission_member VALUES (2, 3);
INSERT INTO public.submission_member VALUES (3, 4);
INSERT INTO public.submission_member VALUES (3, 5);
INSERT INTO public.submission_member VALUES (4, 3);
INSERT INTO public.submission_member VALUES (5, 3);
INSERT INTO public.team_member VALUES (1, 4, 'red');
INSERT INTO public.team_member VALUES (1, 5, 'red');
SELECT pg_catalog.setval('public.account_id_seq', 6, true);
SELECT pg_catalog.setval('public.api_token_id_seq', 2, true);
SELECT pg_catalog.setval('public.assignment_id_seq', 4, true);
SELECT pg_catalog.setval('public.assignment_version_id_seq', 4, true);
SELECT pg_catalog.setval('public.audit_entry_id_seq', 20, true);
SELECT pg_catalog.setval('public.course_id_seq', 1, true);
SELECT pg_catalog.setval('public.delivery_id_seq', 1, false);
SELECT pg_catalog.setval('public.extension_id_seq', 1, true);
SELECT pg_catalog.setval('public.regrade_id_seq', 1, true);
SELECT pg_catalog.setval('public.regrade_request_id_seq', 1, true);
SELECT pg_catalog.setval('public.repository_link_id_seq', 1, true);
SELECT pg_catalog.setval('public.run_id_seq', 8, true);
SELECT pg_catalog.setval('public.score_override_id_seq', 1, true);
SELECT pg_catalog.setval('public.submission_id_seq', 5, true);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_campus_id_key UNIQUE (campus_id);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_username_key UNIQUE (username);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.assignment
    ADD CONSTRAINT assignment_course_id_name_key UNIQUE (course_id, name);
ALTER TABLE ONLY public.assignment
    ADD CONSTRAINT assignment_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_assignment_id_number_key UNIQUE (assignment_id, number);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.course
    ADD CONSTRAINT course_name_key UNIQUE (name);
ALTER TABLE ONLY public.course
    ADD CONSTRAINT course_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.enrolment
    ADD CONSTRAINT enrolment_pkey PRIMARY KEY (course_id, account_id);
ALTER TABLE ONLY public.explorer_setting
    ADD CONSTRAINT explorer_setting_pkey PRIMARY KEY (course_id, stage);
ALTER TABLE ONLY public.explorer_use
    ADD CONSTRAINT explorer_use_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.extension
    ADD CONSTRAINT extension_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.file_tree
    ADD CONSTRAINT file_tree_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.forge_tasks
    ADD CONSTRAINT forge_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.regrade
    ADD CONSTRAINT regrade_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.regrade_request
    ADD CONSTRAINT regrade_request_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_hook_key UNIQUE (hook);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run_outcome
    ADD CONSTRAINT run_outcome_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_regrade_id_submission_id_key UNIQUE (regrade_id, submission_id);
ALTER TABLE ONLY public.scheduled_tasks
    ADD CONSTRAINT scheduled_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.score_override
    ADD CONSTRAINT score_override_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.spring_session_attributes
    ADD CONSTRAINT spring_session_attributes_pkey PRIMARY KEY (session_primary_id, attribute_name);
ALTER TABLE ONLY public.spring_session
    ADD CONSTRAINT spring_session_pkey PRIMARY KEY (primary_id);
ALTER TABLE ONLY public.spring_session
    ADD CONSTRAINT spring_session_session_id_key UNIQUE (session_id);
ALTER TABLE ONLY public.submission_member
    ADD CONSTRAINT submission_member_pkey PRIMARY KEY (submission_id, account_id);
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.team_member
    ADD CONSTRAINT team_member_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.worker
    ADD CONSTRAINT worker_pkey PRIMARY KEY (name);
CREATE INDEX api_token_account_id_idx ON public.api_token USING btree (account_id);
CREATE INDEX audit_entry_course_id_id_idx ON public.audit_entry USING btree (course_id, id);
CREATE INDEX delivery_link_id_arrived_at_idx ON public.delivery USING btree (link_id, arrived_at);
CREATE INDEX enrolment_account_id_idx ON public.enrolment USING btree (account_id);
CREATE INDEX extension_assignment_id_account_id_idx ON public.extension USING btree (assignment_id, account_id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX forge_tasks_last_heartbeat_idx ON public.forge_tasks USING btree (last_heartbeat);
CREATE INDEX forge_tasks_priority_execution_time_idx ON public.forge_tasks USING btree (priority DESC, execution_time);
CREATE INDEX login_attempt_at_idx ON public.login_attempt USING btree (at);
CREATE INDEX login_attempt_username_idx ON public.login_attempt USING btree (username);
CREATE UNIQUE INDEX one_open_regrade ON public.regrade USING btree (assignment_id) WHERE (state = 'OPEN'::text);
CREATE UNIQUE INDEX one_open_request ON public.regrade_request USING btree (submission_id) WHERE (answer IS NULL);
CREATE INDEX regrade_request_submission_id_idx ON public.regrade_request USING btree (submission_id);
CREATE INDEX repository_link_assignment_id_account_id_idx ON public.repository_link USING btree (assignment_id, account_id);
CREATE INDEX run_cause_run_id_idx ON public.run_cause USING btree (run_id);
CREATE INDEX run_replaced_id_idx ON public.run USING btree (replaced_id) WHERE (replaced_id IS NOT NULL);
CREATE INDEX run_submission_id_idx ON public.run USING btree (submission_id);
CREATE INDEX scheduled_tasks_last_heartbeat_idx ON public.scheduled_tasks USING btree (last_heartbeat);
CREATE INDEX scheduled_tasks_priority_execution_time_idx ON public.scheduled_tasks USING btree (priority DESC, execution_time);
CREATE INDEX score_override_assignment_id_account_id_idx ON public.score_override USING btree (assignment_id, account_id);
CREATE INDEX spring_session_expiry_time_idx ON public.spring_session USING btree (expiry_time);
CREATE INDEX spring_session_principal_name_idx ON public.spring_session USING btree (principal_name);
CREATE INDEX submission_assignment_id_idx ON public.submission USING btree (assignment_id);
CREATE INDEX submission_member_account_id_idx ON public.submission_member USING btree (account_id);
CREATE INDEX submission_run_id_idx ON public.submission USING btree (run_id);
CREATE INDEX unfinished_runs ON public.run USING btree (status) WHERE (status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'GRADER_FAILED'::text]));
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.assignment
    ADD CONSTRAINT assignment_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_answers_fkey FOREIGN KEY (answers) REFERENCES public.file_tree(hash);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_files_fkey FOREIGN KEY (files) REFERENCES public.file_tree(hash);
ALTER TABLE ONLY public.assignment_version
    ADD CONSTRAINT assignment_version_generated_fkey FOREIGN KEY (generated) REFERENCES public.file_tree(hash);
ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_link_id_fkey FOREIGN KEY (link_id) REFERENCES public.repository_link(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.enrolment
    ADD CONSTRAINT enrolment_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.enrolment
    ADD CONSTRAINT enrolment_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.explorer_setting
    ADD CONSTRAINT explorer_setting_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.explorer_use
    ADD CONSTRAINT explorer_use_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.extension
    ADD CONSTRAINT extension_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.extension
    ADD CONSTRAINT extension_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.extension
    ADD CONSTRAINT extension_set_by_fkey FOREIGN KEY (set_by) REFERENCES public.account(id);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.regrade
    ADD CONSTRAINT regrade_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.regrade_request
    ADD CONSTRAINT regrade_request_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.regrade_request
    ADD CONSTRAINT regrade_request_answered_by_fkey FOREIGN KEY (answered_by) REFERENCES public.account(id);
ALTER TABLE ONLY public.regrade_request
    ADD CONSTRAINT regrade_request_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.regrade
    ADD CONSTRAINT regrade_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.assignment_version(id);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.run_cause
    ADD CONSTRAINT run_cause_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.run_outcome
    ADD CONSTRAINT run_outcome_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_regrade_id_fkey FOREIGN KEY (regrade_id) REFERENCES public.regrade(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_replaced_id_fkey FOREIGN KEY (replaced_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.assignment_version(id);
ALTER TABLE ONLY public.score_override
    ADD CONSTRAINT score_override_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.score_override
    ADD CONSTRAINT score_override_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.score_override
    ADD CONSTRAINT score_override_set_by_fkey FOREIGN KEY (set_by) REFERENCES public.account(id);
ALTER TABLE ONLY public.spring_session_attributes
    ADD CONSTRAINT spring_session_attributes_session_primary_id_fkey FOREIGN KEY (session_primary_id) REFERENCES public.spring_session(primary_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_files_fkey FOREIGN KEY (files) REFERENCES public.file_tree(hash);
ALTER TABLE ONLY public.submission_member
    ADD CONSTRAINT submission_member_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.submission_member
    ADD CONSTRAINT submission_member_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.team_member
    ADD CONSTRAINT team_member_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.team_member
    ADD CONSTRAINT team_member_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
