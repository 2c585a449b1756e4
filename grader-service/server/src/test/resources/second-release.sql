-- The database of two small courses, as Lockstep 2.0.0 left it on PostgreSQL 15. Never edit it.
-- Made with: pg_dump --inserts --no-owner --no-privileges
-- Comments, psql's own commands and options that PostgreSQL 17 refuses are left out.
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
    launched boolean DEFAULT false NOT NULL,
    wants_mail boolean DEFAULT true NOT NULL,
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
CREATE TABLE public.account_merge (
    course_id bigint NOT NULL,
    from_id bigint NOT NULL,
    into_id bigint NOT NULL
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
    marks_released boolean DEFAULT false NOT NULL,
    marked_anonymously boolean DEFAULT false NOT NULL,
    team_size integer,
    CONSTRAINT assignment_counts_check CHECK ((counts = ANY (ARRAY['BEST'::text, 'LAST'::text]))),
    CONSTRAINT assignment_disclosure_check CHECK ((disclosure = ANY (ARRAY['NOTHING'::text, 'PASS_OR_FAIL'::text, 'SCORES'::text, 'EVERYTHING'::text]))),
    CONSTRAINT assignment_grace_minutes_check CHECK ((grace_minutes >= 0)),
    CONSTRAINT assignment_penalty_percent_check CHECK (((penalty_percent >= 0) AND (penalty_percent <= 100))),
    CONSTRAINT assignment_results_per_day_check CHECK ((results_per_day >= 0)),
    CONSTRAINT assignment_team_size_check CHECK ((team_size >= 2)),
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
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    turn integer NOT NULL,
    notes text[] DEFAULT '{}'::text[] NOT NULL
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
CREATE TABLE public.background_tasks (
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
CREATE TABLE public.bug_note (
    course_id bigint NOT NULL,
    bug text NOT NULL,
    name text NOT NULL,
    hint text NOT NULL,
    written_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.course (
    id bigint NOT NULL,
    name text NOT NULL,
    title text NOT NULL,
    zone text NOT NULL,
    late_days integer NOT NULL,
    canvas_columns text[] DEFAULT '{}'::text[] NOT NULL,
    archived_at timestamp with time zone,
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
CREATE TABLE public.course_stamp (
    course_id bigint NOT NULL,
    stamp text NOT NULL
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
    by_look boolean DEFAULT false NOT NULL,
    status_failures integer DEFAULT 0 NOT NULL,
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
CREATE TABLE public.diagnosis (
    run_id bigint NOT NULL,
    state text DEFAULT 'QUEUED'::text NOT NULL,
    starts integer DEFAULT 0 NOT NULL,
    findings bytea,
    cut_short boolean DEFAULT false NOT NULL,
    CONSTRAINT diagnosis_state_check CHECK ((state = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'DONE'::text])))
);
CREATE TABLE public.diagnosis_tasks (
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
CREATE TABLE public.emitted_code (
    submission_id bigint NOT NULL,
    version_id bigint NOT NULL,
    programs text[] NOT NULL,
    digests text[] NOT NULL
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
CREATE TABLE public.forge_caller (
    key text NOT NULL,
    paused_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    refusals integer,
    refused_at timestamp with time zone
);
CREATE TABLE public.forge_refusal (
    origin text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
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
CREATE TABLE public.grade_seen (
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    score text NOT NULL,
    results integer NOT NULL,
    tests_released boolean NOT NULL,
    marks_released boolean NOT NULL
);
CREATE TABLE public.hosted_repository (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    members bigint[] NOT NULL,
    folder text NOT NULL
);
ALTER TABLE public.hosted_repository ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.hosted_repository_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.leaderboard (
    assignment_id bigint NOT NULL,
    salt text NOT NULL
);
CREATE TABLE public.line_comment (
    id bigint NOT NULL,
    submission_id bigint NOT NULL,
    path text NOT NULL,
    line integer NOT NULL,
    text text NOT NULL,
    author_id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_comment_line_check CHECK ((line > 0))
);
ALTER TABLE public.line_comment ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.line_comment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.login_attempt (
    username text NOT NULL,
    address text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.lti_connection (
    course_id bigint NOT NULL,
    platform_id bigint NOT NULL,
    deployment text NOT NULL,
    context text NOT NULL,
    title text NOT NULL,
    admits_staff boolean NOT NULL,
    members_url text DEFAULT ''::text NOT NULL,
    line_items_url text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.lti_invitation (
    hash text NOT NULL,
    name text NOT NULL,
    hosts text NOT NULL,
    trusted_ids boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.lti_key (
    id text NOT NULL,
    public_jwk text NOT NULL,
    private_jwk text NOT NULL,
    signs_from timestamp with time zone NOT NULL
);
CREATE TABLE public.lti_line_item (
    assignment_id bigint NOT NULL,
    course_id bigint NOT NULL,
    url text DEFAULT ''::text NOT NULL,
    state text NOT NULL,
    trouble text DEFAULT ''::text NOT NULL,
    CONSTRAINT lti_line_item_state_check CHECK ((state = ANY (ARRAY['SENDING'::text, 'OFF'::text, 'STOPPED'::text, 'DELETED'::text])))
);
CREATE TABLE public.lti_login (
    state_hash text NOT NULL,
    nonce text NOT NULL,
    platform_id bigint NOT NULL,
    browser text,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.lti_platform (
    id bigint NOT NULL,
    name text NOT NULL,
    issuer text NOT NULL,
    client_id text NOT NULL,
    deployments text[] NOT NULL,
    authorize_url text NOT NULL,
    token_url text NOT NULL,
    token_audience text NOT NULL,
    keys_url text NOT NULL,
    hosts text NOT NULL,
    trusted_ids boolean NOT NULL,
    enabled boolean NOT NULL,
    paused_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL
);
ALTER TABLE public.lti_platform ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.lti_platform_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.lti_score (
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    tried text NOT NULL,
    stamp timestamp with time zone NOT NULL,
    state text NOT NULL,
    trouble text DEFAULT ''::text NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    sent text DEFAULT ''::text NOT NULL,
    sent_at timestamp with time zone,
    CONSTRAINT lti_score_state_check CHECK ((state = ANY (ARRAY['WAITING'::text, 'SENT'::text, 'FAILED'::text])))
);
CREATE TABLE public.lti_tasks (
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
CREATE TABLE public.lti_tie (
    course_id bigint NOT NULL,
    platform_id bigint NOT NULL,
    subject text NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE public.mail (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    course_id bigint NOT NULL,
    address text NOT NULL,
    subject text NOT NULL,
    body text NOT NULL,
    with_link boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    next_try timestamp with time zone DEFAULT now(),
    trouble text DEFAULT ''::text NOT NULL
);
ALTER TABLE public.mail ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.mail_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.marking (
    submission_id bigint NOT NULL,
    revision integer NOT NULL,
    items bigint[] NOT NULL,
    note text NOT NULL,
    finished boolean NOT NULL,
    marker_id bigint NOT NULL,
    saved_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.marking_share (
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    marker_id bigint NOT NULL
);
CREATE TABLE public.notice (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    course_id bigint NOT NULL,
    text text NOT NULL,
    link text NOT NULL,
    occasion text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    read boolean DEFAULT false NOT NULL
);
ALTER TABLE public.notice ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.notice_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.notice_tasks (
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
CREATE TABLE public.password_link (
    account_id bigint NOT NULL,
    hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.point_adjustment (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    points numeric NOT NULL,
    reason text NOT NULL,
    set_by bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    withdrawn_at timestamp with time zone
);
ALTER TABLE public.point_adjustment ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.point_adjustment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.previewed_update (
    assignment_id bigint NOT NULL,
    account_id bigint NOT NULL,
    hash text NOT NULL,
    content bytea NOT NULL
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
    answered_at timestamp with time zone,
    topic text DEFAULT ''::text NOT NULL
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
    follows_default boolean DEFAULT false NOT NULL,
    trouble text DEFAULT ''::text NOT NULL,
    hook_seen_at timestamp with time zone,
    moved_api text,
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
CREATE TABLE public.rubric_criterion (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    title text NOT NULL,
    points numeric NOT NULL,
    starts_full boolean NOT NULL,
    extra boolean NOT NULL,
    CONSTRAINT rubric_criterion_points_check CHECK ((points > (0)::numeric))
);
ALTER TABLE public.rubric_criterion ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.rubric_criterion_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.rubric_item (
    id bigint NOT NULL,
    criterion_id bigint NOT NULL,
    title text NOT NULL,
    points numeric NOT NULL
);
ALTER TABLE public.rubric_item ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.rubric_item_id_seq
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
    message text NOT NULL,
    title text DEFAULT ''::text NOT NULL,
    witness bytea
);
CREATE TABLE public.run_cost (
    run_id bigint NOT NULL,
    cost double precision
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
CREATE TABLE public.similar_omission (
    assignment_id bigint NOT NULL,
    submission_id bigint NOT NULL,
    note text NOT NULL
);
CREATE TABLE public.similar_pair (
    assignment_id bigint NOT NULL,
    first_id bigint NOT NULL,
    other text NOT NULL,
    second_id bigint,
    source_id bigint,
    evidence text NOT NULL
);
CREATE TABLE public.similar_review (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    first_id bigint NOT NULL,
    other text NOT NULL,
    second_id bigint,
    dismissed boolean NOT NULL,
    note text NOT NULL,
    author_id bigint,
    written_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.similar_review ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.similar_review_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.similar_search (
    assignment_id bigint NOT NULL,
    ticket bigint NOT NULL,
    state text DEFAULT 'COMPARING'::text NOT NULL,
    starts integer DEFAULT 0 NOT NULL,
    progress text DEFAULT ''::text NOT NULL,
    compared_at timestamp with time zone,
    submissions integer DEFAULT 0 NOT NULL,
    distribution integer[] DEFAULT '{}'::integer[] NOT NULL,
    ignored bytea,
    CONSTRAINT similar_search_state_check CHECK ((state = ANY (ARRAY['COMPARING'::text, 'RUNNING_COMPILERS'::text, 'DONE'::text, 'FAILED'::text])))
);
ALTER TABLE public.similar_search ALTER COLUMN ticket ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.similar_search_ticket_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.similar_source (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    name text NOT NULL,
    allowed boolean DEFAULT false NOT NULL,
    files bytea,
    earlier_id bigint,
    CONSTRAINT similar_source_check CHECK (((files IS NULL) <> (earlier_id IS NULL)))
);
ALTER TABLE public.similar_source ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.similar_source_id_seq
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
CREATE TABLE public.standing_extension (
    id bigint NOT NULL,
    course_id bigint NOT NULL,
    account_id bigint NOT NULL,
    hours integer NOT NULL,
    reason text NOT NULL,
    set_by bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT standing_extension_hours_check CHECK ((hours >= 0))
);
ALTER TABLE public.standing_extension ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.standing_extension_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
    run_id bigint,
    omissions text[] DEFAULT '{}'::text[] NOT NULL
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
    team text NOT NULL,
    code text DEFAULT "right"((gen_random_uuid())::text, 12) NOT NULL
);
CREATE TABLE public.tournament (
    assignment_id bigint NOT NULL,
    group_name text NOT NULL,
    tests_each integer NOT NULL,
    checks_per_day integer NOT NULL,
    closes_at timestamp with time zone NOT NULL,
    bug_points numeric NOT NULL,
    catalogue_points numeric NOT NULL,
    most_points numeric NOT NULL,
    shares_tests boolean NOT NULL,
    pairs_left bigint DEFAULT 0 NOT NULL,
    problem text DEFAULT ''::text NOT NULL,
    CONSTRAINT tournament_bug_points_check CHECK ((bug_points >= (0)::numeric)),
    CONSTRAINT tournament_catalogue_points_check CHECK ((catalogue_points >= (0)::numeric)),
    CONSTRAINT tournament_checks_per_day_check CHECK ((checks_per_day > 0)),
    CONSTRAINT tournament_most_points_check CHECK ((most_points >= (0)::numeric)),
    CONSTRAINT tournament_tests_each_check CHECK ((tests_each > 0))
);
CREATE TABLE public.tournament_result (
    test_id bigint NOT NULL,
    submission_id bigint NOT NULL,
    verdict text NOT NULL,
    symptom integer NOT NULL
);
CREATE TABLE public.tournament_test (
    id bigint NOT NULL,
    assignment_id bigint NOT NULL,
    author_id bigint NOT NULL,
    file bytea NOT NULL,
    stdin bytea NOT NULL,
    sent_at timestamp with time zone DEFAULT now() NOT NULL,
    state text DEFAULT 'CHECKING'::text NOT NULL,
    starts integer DEFAULT 0 NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    staff_reason text DEFAULT ''::text NOT NULL,
    version_id bigint,
    answer bytea,
    catalogued text[] DEFAULT '{}'::text[] NOT NULL,
    excluded boolean DEFAULT false NOT NULL,
    caught integer DEFAULT 0 NOT NULL,
    share double precision DEFAULT 0 NOT NULL,
    is_copy boolean DEFAULT false NOT NULL,
    CONSTRAINT tournament_test_state_check CHECK ((state = ANY (ARRAY['CHECKING'::text, 'VALID'::text, 'INVALID'::text, 'UNCHECKED'::text, 'WITHDRAWN'::text])))
);
ALTER TABLE public.tournament_test ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tournament_test_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.worker (
    name text NOT NULL,
    sandbox text NOT NULL,
    threads integer NOT NULL,
    seen_at timestamp with time zone NOT NULL
);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (1, 'instructor.c1', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:38.379519+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (2, 'ta.c1', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:38.406941+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (3, 'student01.c1', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:38.412012+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (4, 'student02.c1', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:38.419039+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (5, 'instructor.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:44.385151+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (6, 'ta.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:44.389408+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (7, 'student01.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:44.398623+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (9, 'admin.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', true, NULL, '2026-12-21 14:26:44.979919+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (10, 'student03.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:47.038972+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (11, 'student04.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:47.045471+00', false, true);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (8, 'student02.c2', '{bcrypt}$2a$04$RzT/mnVe2tta0tOgh5AoqujDzIsH5fgsoZjAF/2pedxEicz5nVbSi', false, NULL, '2026-12-21 14:26:44.402848+00', false, false);
INSERT INTO public.account OVERRIDING SYSTEM VALUE VALUES (13, 'student05.c2', NULL, false, NULL, '2026-12-21 14:26:48.121595+00', false, true);
INSERT INTO public.account_merge VALUES (2, 13, 8);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (1, 1, 'test', '7e7b9558035b51f4cd25e7a31516cdcc84db3757490364df04a0d40df1afb582', '2026-12-21 14:26:38.400599+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (2, 2, 'test', '421899a07f17d700bef040de0f35f402609c64cab7e5e9fa6657ce263e31a226', '2026-12-21 14:26:38.409738+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (3, 3, 'test', 'bd1a0b16a1ef5b26f57af3b40489a8317654ea2ab6a771e224b2a0792e233085', '2026-12-21 14:26:38.417657+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (4, 4, 'test', 'a5e9631caf9cd496c6b7692af8e006bbf5b928846eceb6689e7ac6f9a871545b', '2026-12-21 14:26:38.432393+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (5, 5, 'test', '3b3b3ae2c03d01a15267e802a4682b14fc4bf035713099351967f7dfada4febf', '2026-12-21 14:26:44.387693+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (6, 6, 'test', '261ca3a27e794a1bafb9cd01636c1c7e93ae74a4ae66d84494d45afdcba69f90', '2026-12-21 14:26:44.396879+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (7, 7, 'test', '8b1fefe92684d3a34bc153f45429ac7f2e2c386ca005787eb5f35e24a8d479dd', '2026-12-21 14:26:44.40063+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (8, 8, 'test', '186e1616e7f97c79f02ca0914f2bd0aa1a41b8ee2868f7845297437b1fa71d6d', '2026-12-21 14:26:44.408174+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (9, 9, 'test', '3c014e8df8f45c9e80692f49634c4f5d63932d0282cd3b395dd9177715c4afb8', '2026-12-21 14:26:44.982504+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (10, 10, 'test', '2e04daf33149e1b4c2021e49d1187e29d3801836f38f2dbc9ff1dfc76332b057', '2026-12-21 14:26:47.042618+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (11, 11, 'test', 'bc820ead200072985a7527e1f8122d0608264f3bf3cb7a06d2dcb05c594ea800', '2026-12-21 14:26:47.048487+00', NULL);
INSERT INTO public.api_token OVERRIDING SYSTEM VALUE VALUES (12, 8, 'test', '434a17d072235b5aa2afc7b3c4e2c4cb58db60fe24f41183f0081fa21df1c668', '2026-12-21 14:26:48.123557+00', NULL);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (1, 1, 'scanner', '2020-01-01 00:00:00+00', NULL, NULL, 0, 0, 'BEST', NULL, 'NOTHING', false, false, NULL);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (2, 2, 'scanner', '2020-01-01 00:00:00+00', '2099-01-01 00:00:00+00', NULL, 0, 0, 'BEST', NULL, 'SCORES', true, false, 2);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (3, 2, 'trees', '2020-01-01 00:00:00+00', NULL, NULL, 0, 0, 'BEST', NULL, 'NOTHING', false, false, NULL);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (4, 2, 'numbers', '2020-01-01 00:00:00+00', NULL, NULL, 0, 0, 'BEST', NULL, 'NOTHING', false, false, NULL);
INSERT INTO public.assignment OVERRIDING SYSTEM VALUE VALUES (5, 2, 'own', '2020-01-01 00:00:00+00', NULL, NULL, 0, 0, 'BEST', NULL, 'NOTHING', false, false, NULL);
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 'Scanner', '97cb1a1e1271d6250e33197ea6855eac0a477d22397f061c2b6bbd85acf547de', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '6b81ca037ca68f8f2403da35f5d8796de9d0d74ca3c9e1213438a8be2f42fb4e', 100.00, 50.00, false, NULL, NULL, DEFAULT, '{basics/one,basics/two,corners/topsecret-a,corners/topsecret-b}', '2026-12-21 14:26:41.46156+00', 1, '{}');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (2, 2, 1, 'Scanner', '97cb1a1e1271d6250e33197ea6855eac0a477d22397f061c2b6bbd85acf547de', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '6b81ca037ca68f8f2403da35f5d8796de9d0d74ca3c9e1213438a8be2f42fb4e', 100.00, 50.00, false, NULL, NULL, DEFAULT, '{basics/one,basics/two,corners/topsecret-a,corners/topsecret-b}', '2026-12-21 14:26:44.7029+00', 1, '{}');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (3, 3, 1, 'Trees', '669324d034828de4027656edd6844f8270efd0ef14c5517eb90407e7bb2f3a46', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '09d98d597540b7db5e35c1665f1ea1046a253dda061bca2130b3be7ff52a8505', 100.00, 30.00, false, NULL, NULL, DEFAULT, '{shapes/chain,shapes/choice,open/chain,open/choice,closed/a}', '2026-12-21 14:26:53.263627+00', 1, '{}');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (4, 4, 1, 'Numbers', 'ee28cb09d4bdb4d16ccb24122a20244fd9d0a6cbd4267c3b43ff72914500baef', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '3baed93f7cc18874cc0aa476f0b01f430c906f9f3f96f472f61c1d1cc4d94ec5', 10.00, 10.00, false, NULL, NULL, DEFAULT, '{code/p1,code/p2,code/p3}', '2026-12-21 14:27:05.449712+00', 1, '{}');
INSERT INTO public.assignment_version OVERRIDING SYSTEM VALUE VALUES (5, 5, 1, 'A language of our own', '2273a6fda4f8e794ab7c20a38f91d888037928220b8ee2bea1ee87c00cf393b2', '8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '528afaa56d20e31bf3eb99a6b8b2139b9aeaf1091165197c973abc61bee556fe', 10.00, 10.00, true, '947b4184320f952e772f96d54199566f19b90fced0e56a4569988aff288653f3', NULL, DEFAULT, '{words/hello,words/twice,words/wrong}', '2026-12-21 14:27:11.248429+00', 1, '{}');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, 1, 'instructor.c1', 'loaded an assignment', 'scanner, version 1', '2026-12-21 14:26:41.46156+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, 1, 'instructor.c1', 'set the policy', 'scanner: opens Wed 1 Jan 2020, 00:00 UTC; due never; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:26:41.609773+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, 2, 'instructor.c2', 'loaded an assignment', 'scanner, version 1', '2026-12-21 14:26:44.7029+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, 2, 'instructor.c2', 'set the policy', 'scanner: opens Wed 1 Jan 2020, 00:00 UTC; due never; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:26:44.746781+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, 2, 'instructor.c2', 'connected a platform', 'Compilers <b>101</b> on Campus', '2026-12-21 14:26:47.016049+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, 2, 'instructor.c2', 'set an e-mail address', 'student01.c2: student01.c2@example.edu', '2026-12-21 14:26:47.398455+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, 2, 'instructor.c2', 'set the policy', 'scanner: opens Wed 1 Jan 2020, 00:00 UTC; due Thu 1 Jan 2099, 00:00 UTC; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:26:47.515397+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, 2, 'instructor.c2', 'set who forms teams', 'scanner: students, up to 2', '2026-12-21 14:26:47.827908+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, 2, 'student03.c2', 'joined a team', 'scanner: team-1', '2026-12-21 14:26:47.947875+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, 2, 'instructor.c2', 'merged two students', 'student05.c2 into student02.c2', '2026-12-21 14:26:49.586964+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, 2, 'instructor.c2', 'set a criterion', 'scanner: Design (10, starts full)', '2026-12-21 14:26:50.224121+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, 2, 'instructor.c2', 'set a criterion', 'scanner: Report (10)', '2026-12-21 14:26:50.306276+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, 2, 'instructor.c2', 'set a criterion', 'scanner: Beyond (5, extra credit)', '2026-12-21 14:26:50.367195+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, 2, 'ta.c2', 'set a rubric item', 'scanner, Design: Tangled (−4)', '2026-12-21 14:26:50.416528+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, 2, 'ta.c2', 'set a rubric item', 'scanner, Design: Copied (−8)', '2026-12-21 14:26:50.442666+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, 2, 'ta.c2', 'set a rubric item', 'scanner, Report: Clear (+7.5)', '2026-12-21 14:26:50.46298+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (17, 2, 'ta.c2', 'set a rubric item', 'scanner, Beyond: Optimiser (+5)', '2026-12-21 14:26:50.480796+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (18, 2, 'instructor.c2', 'shared out the marking', 'scanner: evenly to ta.c2', '2026-12-21 14:26:50.540388+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (19, 2, 'ta.c2', 'commented on code', 'submission 3: run, line 2: Quote this name', '2026-12-21 14:26:50.606057+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (20, 2, 'ta.c2', 'marked a submission', 'submission 3: 13.5 points in scanner; Tangled (−4), Clear (+7.5)', '2026-12-21 14:26:50.633252+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (21, 2, 'instructor.c2', 'released the marks', 'scanner', '2026-12-21 14:26:50.681156+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (22, 2, 'instructor.c2', 'set what is shown of hidden tests', 'scanner: scores', '2026-12-21 14:26:50.721224+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (23, 2, 'ta.c2', 'adjusted a score', 'scanner, student01.c2, +2.5: Found a mistake in the handout', '2026-12-21 14:26:51.094898+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (24, 2, 'ta.c2', 'set an extension', 'scanner, student01.c2, until Sun 1 Feb 2099, 00:00 UTC: Away', '2026-12-21 14:26:51.150895+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (25, 2, 'ta.c2', 'set a standing extension', 'student02.c2: 48 hours, Agreed with the faculty', '2026-12-21 14:26:51.199482+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (26, 2, 'ta.c2', 'overrode a score', 'scanner, student04.c2, to 42: Oral exam', '2026-12-21 14:26:51.235407+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (27, 2, 'instructor.c2', 'began sending scores', 'scanner', '2026-12-21 14:26:51.280436+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (28, 1, 'instructor.c1', 'set a role', 'instructor.c2: instructor', '2026-12-21 14:26:51.823538+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (29, 2, 'instructor.c2', 'added a source to compare with', 'c1/scanner with c2/scanner', '2026-12-21 14:26:51.855418+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (30, 1, 'instructor.c2', 'shared submissions for comparing', 'c1/scanner with c2/scanner', '2026-12-21 14:26:51.855418+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (31, 2, 'instructor.c2', 'allowed shared code', 'scanner, Library', '2026-12-21 14:26:51.903879+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (32, 2, 'instructor.c2', 'loaded an assignment', 'trees, version 1', '2026-12-21 14:26:53.263627+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (33, 2, 'instructor.c2', 'set the policy', 'trees: opens Wed 1 Jan 2020, 00:00 UTC; due never; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:26:53.356872+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (34, 2, 'ta.c2', 'wrote a note on a bug', 'Recursion on the right', '2026-12-21 14:27:05.291659+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (35, 2, 'instructor.c2', 'loaded an assignment', 'numbers, version 1', '2026-12-21 14:27:05.449712+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (36, 2, 'instructor.c2', 'set the policy', 'numbers: opens Wed 1 Jan 2020, 00:00 UTC; due never; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:27:05.482279+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (37, 2, 'instructor.c2', 'turned a leaderboard on', 'numbers', '2026-12-21 14:27:05.519623+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (38, 2, 'instructor.c2', 'set a tournament''s rules', 'numbers: group code; 2 tests; 5 checks a day; closes Tue 1 Jan 2999, 00:00 UTC; 2 a bug, 0 for the catalogue, 5 at most; tests shared', '2026-12-21 14:27:08.591496+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (39, 2, 'instructor.c2', 'loaded an assignment', 'own, version 1', '2026-12-21 14:27:11.248429+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (40, 2, 'instructor.c2', 'set the policy', 'own: opens Wed 1 Jan 2020, 00:00 UTC; due never; closes never; grace 0 min; 0% a day; best counts; all results a day', '2026-12-21 14:27:11.308745+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (41, 1, 'instructor.c1', 'archived the course', 'c1', '2026-12-21 14:27:14.194342+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (42, 2, 'instructor.c2', 'exported grades', 'plain ', '2026-12-21 14:27:16.884167+00');
INSERT INTO public.background_tasks VALUES ('tournament', '4', NULL, '2026-12-21 14:28:11.19772+00', false, NULL, '2026-12-21 14:27:11.197715+00', NULL, 0, NULL, 10, 10);
INSERT INTO public.background_tasks VALUES ('check-test', '3', NULL, '2026-12-21 14:27:15.375402+00', false, NULL, NULL, NULL, 0, NULL, 2, 50);
INSERT INTO public.bug_note VALUES (2, 'tny ast chain', 'Recursion on the right', 'Use a loop.', '2026-12-21 14:27:05.291659+00');
INSERT INTO public.course OVERRIDING SYSTEM VALUE VALUES (2, 'c2', 'Course c2', 'UTC', 0, '{}', NULL);
INSERT INTO public.course OVERRIDING SYSTEM VALUE VALUES (1, 'c1', 'Course c1', 'UTC', 0, '{}', '2026-12-21 14:27:14.194342+00');
INSERT INTO public.course_stamp VALUES (1, '2 1 1 1');
INSERT INTO public.course_stamp VALUES (2, '36 4 4 6');
INSERT INTO public.delivery OVERRIDING SYSTEM VALUE VALUES (1, 1, '2026-12-21 14:26:42.666689+00', 'SUBMITTED', '', '000000000000000000000000000000000000000076f21f9f6fc9cb4b85e1710f1f8e9b69709aab61', '0000000000000000000000000000000000000000', '76f21f9f6fc9cb4b85e1710f1f8e9b69709aab61', 1, 'success', '', false, 0);
INSERT INTO public.diagnosis VALUES (4, 'DONE', 1, '\x7b2262756773223a5b7b226b6579223a22746e792061737420636861696e222c227469746c65223a222b20616e64202d2067726f757020746f20746865206c656674222c227068617365223a22617374222c2276657264696374223a2277726f6e67222c22736872756e6b223a7b226d657373616765223a22546865206c656674206f706572616e64206f66207468697320272d272073686f756c64206265202731202d2032272c2062757420796f757273206973202731272e222c2265766964656e6365223a7b22696e707574223a2277726974652031202d2032202d20335c6e222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c7b226c6162656c223a2233222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2231222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2232222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2233222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a372c226c656e677468223a352c2274657874223a2277726974652031202d2032202d2033227d7d2c2273796d70746f6d223a226265686176696f7572227d2c226361757365223a226173742077726f6e673a2077726974652061202d2062202d2063227d2c227769746e657373223a7b2267726f7570223a22736861706573222c2274657374223a22636861696e222c2266696c65223a2264334a70644755674d534174494449674c53417a43673d3d222c22737464696e223a22227d2c227472616365223a6e756c6c2c2266696e6973686564223a747275652c226361736573223a5b227368617065732f636861696e222c226f70656e2f636861696e225d2c22706f696e7473223a31352e30302c227365656e4265666f7265223a66616c73657d5d2c226665617475726573223a5b7b227068617365223a22617374222c227469746c65223a2254686520736d616c6c6573742070726f6772616d222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a224f6e652073746174656d656e7420616674657220616e6f74686572222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a225661726961626c6573222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a2241726974686d65746963222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a225375627472616374696f6e222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a222b20616e64202d2067726f757020746f20746865206c656674222c227374617465223a2262726f6b656e222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a2269662c2077697468206120636f6d70617269736f6e222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a22546865206f70657261746f72203c222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22617374222c227469746c65223a2241206c617374206c696e652077697468206e6f206c696e6520656e64222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a2254686520736d616c6c6573742070726f6772616d222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a224f6e652073746174656d656e7420616674657220616e6f74686572222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a225661726961626c6573222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a2241726974686d65746963222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a225375627472616374696f6e222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a222b20616e64202d2067726f757020746f20746865206c656674222c227374617465223a2262726f6b656e222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a2269662c2077697468206120636f6d70617269736f6e222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a22546865206f70657261746f72203c222c227374617465223a22776f726b73222c226e65656473223a22227d2c7b227068617365223a22746d222c227469746c65223a2241206c617374206c696e652077697468206e6f206c696e6520656e64222c227374617465223a22776f726b73222c226e65656473223a22227d5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d', false);
INSERT INTO public.emitted_code VALUES (5, 4, '{code/p1,code/p2,code/p3}', '{9e983c6e66b07e48,e81b37b2d4f276db,a61a059ffb7202c6}');
INSERT INTO public.emitted_code VALUES (6, 4, '{code/p1,code/p2,code/p3}', '{9e983c6e66b07e48,e81b37b2d4f276db,a61a059ffb7202c6}');
INSERT INTO public.enrolment VALUES (1, 1, 'INSTRUCTOR', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (1, 2, 'TA', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (1, 3, 'STUDENT', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (1, 4, 'STUDENT', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 5, 'INSTRUCTOR', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 6, 'TA', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 9, 'INSTRUCTOR', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 10, 'STUDENT', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 11, 'STUDENT', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 7, 'STUDENT', '', 'student01.c2@example.edu', '', '', '', true);
INSERT INTO public.enrolment VALUES (2, 8, 'STUDENT', '', '', '', '', '', true);
INSERT INTO public.enrolment VALUES (1, 5, 'INSTRUCTOR', '', '', '', '', '', true);
INSERT INTO public.extension OVERRIDING SYSTEM VALUE VALUES (1, 2, 7, '2099-02-01 00:00:00+00', 'Away', 6, '2026-12-21 14:26:51.150895+00');
INSERT INTO public.file_tree VALUES ('97cb1a1e1271d6250e33197ea6855eac0a477d22397f061c2b6bbd85acf547de', '{assignment.yml,handout.md,hidden/topsecret-a.tny,hidden/topsecret-b.tny,starter/run,visible/one.tny,visible/two.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c758d310e83300c45f79cc207a0150b4baec10942623516c14176e88272f71aa9aa58baf9bfef67376a053dcc3130a338cd42bcce182b27f530ba421b359b4efdb1e7d4dd4beab1ab77000f38396c7662094a5107d873508badaec8161beae5bf496929687525bec034f6bb1dabd8ffbf7aa69490eff6f065b62a0776f701504b0708ceedabfb7e000000c9000000504b0304140008080800000021280000000000000000000000000a00000068616e646f75742e6d64535608c94855284e4ecccb4b2de2b2294e2eca2c28b14bcc492d2ad130d4b4d1870a707145e764e665c76a6425962542c4ac208a8c3435b900504b0708a2879ae93900000045000000504b0304140008080800000021280000000000000000000000001600000068696464656e2f746f707365637265742d612e746e794b4fcccd4d54b0b25528c92f284e4d2e4a2de10200504b070879df410a1500000013000000504b0304140008080800000021280000000000000000000000001600000068696464656e2f746f707365637265742d622e746e794b49cd294954b0b25528c92f284e4d2e4a2de10200504b0708d575451e1500000013000000504b0304140008080800000021280000000000000000000000000b000000737461727465722f72756e5356d44fcaccd32fcee00200504b07081d9dfb040c0000000a000000504b0304140008080800000021280000000000000000000000000f00000076697369626c652f6f6e652e746e794bcc29c84854b0b25530e40200504b0708410ed31f0d0000000b000000504b0304140008080800000021280000000000000000000000000f00000076697369626c652f74776f2e746e794b4a2d4954b0b25530e20200504b070809de23fe0c0000000a000000504b0102140314000808080000002128ceedabfb7e000000c90000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128a2879ae939000000450000000a0000000000000000000000a481ba00000068616e646f75742e6d64504b010214031400080808000000212879df410a1500000013000000160000000000000000000000a4812b01000068696464656e2f746f707365637265742d612e746e79504b0102140314000808080000002128d575451e1500000013000000160000000000000000000000a4818401000068696464656e2f746f707365637265742d622e746e79504b01021403140008080800000021281d9dfb040c0000000a0000000b0000000000000000000000a481dd010000737461727465722f72756e504b0102140314000808080000002128410ed31f0d0000000b0000000f0000000000000000000000a4812202000076697369626c652f6f6e652e746e79504b010214031400080808000000212809de23fe0c0000000a0000000f0000000000000000000000a4816c02000076697369626c652f74776f2e746e79504b05060000000007000700af010000b50200000000');
INSERT INTO public.file_tree VALUES ('8739c76e681f900923b900c9df0ef75cf421d39cabb54650c4b9ad19b6a76d85', '{}', '\x504b0506000000000000000000000000000000000000');
INSERT INTO public.file_tree VALUES ('2949f7cdcf9e3ed634e639aa2920f08a1aad5d79f99bc6eb7e4ca1a188555897', '{run}', '\x504b0304140008080800000021280000000000000000000000000300000072756e758fcd0e82301084ef7d8ab1340630869fc483a2be88f150608546280945a331bebb851a3c99ec6133f3cdfe788b28573a3235eb4996d0b225486354a57197cd8db0071729678534040e5b4a23e41013c9c300851c26249b3b1c9769067aa80171661b230b97176ea49d708ad7dbb30d5f952e0f4a0f54516fd15929490feaa22671ca535177e0c92ec1cf7347f0d913be2f5edea8bdb1421a0430cf36ef1a08f7d13f72634931eefd1ec819fb00504b0708ce9e9ef7ae00000017010000504b0102140314000808080000002128ce9e9ef7ae00000017010000030000000000000000000000a4810000000072756e504b0506000000000100010031000000df0000000000');
INSERT INTO public.file_tree VALUES ('74c7cae07276fe91e6397f4ee7fb7aa4146531a4e1017e5426957c1cdadff7cf', '{main.c,run}', '\x504b030414000808080000002128000000000000000000000000060000006d61696e2e639558cb6edb3010bcfb2b7822123204f3468024fd9802756ba0e8a1f02dccbfc7b11599333b4b29275a94b4dcd9997dc8bb7ffbb0bdbed81d96bfbfb6fbabf0f9ebffeef79ffd6578db84e366783ded8438ade9b45d69bb9cb6a7bbd3553b2ecf6caac1b379dae5b54c6b1dda8a5fee4cb626cb7033f6160ecbf1a6b154e0f6d9498933c353c6565627ce88223e55c0b4b155114c2623640c96e7505378f9f923a4ba79df7cb2bb7d5c497742f8e92b92e04be1b38791cd92958c7a6a60d9934e56c4269644efba1bd606022244acf2e4b8852a4c68845eee14a68dd57985d7670ffbe449e49825fce67625e39c7f88a9c2b115c22310582d76326798439e1a452f226fc9047728c5c4198995a8bf8ae8df52bd888c12345fc620753e25f2079e695e86df3cad249c2a9de663be5c2ae99aa5332200da705bd024cb4ea6d32869eb30b874e6590a007316eba87345f203854ee7395e516f30a223643d1441faedfd4ad2a9442546a0e91cb7b94a6457195944e8a513e571615ac096cb921438506bfa67d4b6b0e0e1e442c816e68b593b2a382483dc9f2ae8befbeed4d6d8099996651856e2c0d60b85d32d784e16c8dbe3dac30e11c14e2a39204d2596694345dfd3f4dc07a9acc32563f75bf9dddae10dc7cfc4c7fb5dc593bf6d63a22950545c9eb8f614f044d756214636a2f2b5a26363ceab0453c81fa6c94349cae16cf1264bcbfafdda010e4734ad013b833a54c15b387a62b8283e6e3c28ac8de2c00e3a1ae2593a93192c18a85e77cab04611a7481f7768f7e4429fcf1859c5fa77a738a28c8610f34d342c58d4c8a91a673cd19b8f5187fc75319ef0bcdec313ba2af4d8d35c05458738be06312c4a08b30eda384d0d82f387b5431c7538acc20c6ca1e19142a82971e16fc368f8d9d907407ee52c7da9d18064d85928f0aa3998b60cbbeed82ee541b6f43f3d48f907504b0708508dc534ae0200007e130000504b0304140008080800000021280000000000000000000000000300000072756e758fcd0e82301084ef3cc5581a0318c34fe241515fc47828b04223948456a331bebba5183c79dacdccb7b3bbfe222ea48a75e30d242a28d11184d6b256b88bf646d883f18c79a5d00486828cb0452a440cdcd12c0a510ae3b07cee705c6639e8210d92dc365a9453069f626dc229596fcf76f82a557590ca504d834567a52265e4453ad1cd53d9f460e92ec5cf9b8e60b3c78380bffc517b63852c0ca19f5dd1b7e0d357ffc88d25f9b8f77b20f3bc0f504b0708f2b4aa9db00000001b010000504b0102140314000808080000002128508dc534ae0200007e130000060000000000000000000000a481000000006d61696e2e63504b0102140314000808080000002128f2b4aa9db00000001b010000030000000000000000000000a481e202000072756e504b0506000000000200020065000000c30300000000');
INSERT INTO public.file_tree VALUES ('90960132b55dc01ead95074b533379c2afa905295c69cf8313753a395fe1a0a3', '{main.c,node_modules/a.c,run}', '\x504b030414000808080000002128000000000000000000000000060000006d61696e2e638d57cb6e1b310cbcfb2b74125a290b35761214489b8fc921892f3904392c10f5dfebb5c5d5901c797330e4d59a2235337cf8f8fe195e7efd389e96f9262ccbc7f1f5edf367f8da853087bf97c710db9a4e7bc5ec4da7bd657f596b981f95616d2f737bb6ebd4d6c28ce3d9db62bc1cd2f7e2e5c7a7cf794f1b4dfd45f3eec3cdfdbd36cefae435bc08efa77e90362e106236867840fb3c8692c29fe7a790caeedf6e81fee561938804374a6728bacf49f91840930d8e1918adfd10cf6206e09322688d86c3511b8b189ed550625e85fe0486c6009826079475ed86a52955037931f684dcee3719b18a96a84b7352fa756d74ab14405336f201b8d5e01001ece4301ae82129a54ba2ce4a583474ccb1a8c29f5d66bbd0ad54d3eab1ef579a1eb7bf37d9c0cc2720aedf07c58a83daa3ed37a87acf02eb33341b2798128561643c34b6fa152eba21f5361a4f22323cd479c4aaa7f99f9d2a2365677fb7c90e667352d17102687d2e8695627081e8bd6a31272605643726a07a7135f45d818fd6586a8074420c73d8c42a14dbe2c091aacd58387cbf9957e5cc4b7c625820583ec174f424f599d8fc3b9a9dd62ba2cf54ea42d785c72b122b1a15500938c8e8c664af33ee2987ed2e2f634852ce5c99f442f3c557953bbc2207d766e7d43c929a6275610db5fc8bee35bcd3b3d16b042c0d1f69b5ea1ccd1c9ea1bbedae2fdddd32e5e7120774ffb1cc22727d73657e45c4a89aabd9281ccd767ccae600493ed012ef6cfe20b986522c9fc746d4e2bf0cc08831f4fd490001c70ea867d741b6638fc10295e1703a218936ec74786532f075b6cf62bad24191e6f4c601e0f6b9b1769d629178eb39d8c40833f7db5300166e294c36e2611147fab0eedaca57d9d5c6f297bfb057d48bd332f6620de6b0c2e972a8dbc88c91f0fb923f77aa17035b9a95ff504b070811a89574a2020000e20f0000504b030414000808080000002128000000000000000000000000100000006e6f64655f6d6f64756c65732f612e63cbcc2b5148b4e60200504b070862f6ae880900000007000000504b0304140008080800000021280000000000000000000000000300000072756e758fcd0e82400c84ef3cc5b86c0c600c3f8907457d11e3a140858db0242c1a8df1dd5dc0e0c9539b99afd3d65d8499d2a1a99c8ea980a68641c6a852e34ef58db18790897072320c81929a866c551a81801c7111f8c8a91fb974ee705c2629f8a17a44a96d0ce553889c726dc2295a6fcf76f8aa747150bae7923b8bce4ac1ba5717358ae33ce7550b11ef62fcbce908317bd2f3e4cb1db43756487c1fe6d9646d0d39bdf58fdc58520e7bbf070ac7f900504b0708ff8be4fbb10000001c010000504b010214031400080808000000212811a89574a2020000e20f0000060000000000000000000000a481000000006d61696e2e63504b010214031400080808000000212862f6ae880900000007000000100000000000000000000000a481d60200006e6f64655f6d6f64756c65732f612e63504b0102140314000808080000002128ff8be4fbb10000001c010000030000000000000000000000a4811d03000072756e504b05060000000003000300a3000000ff0300000000');
INSERT INTO public.file_tree VALUES ('669324d034828de4027656edd6844f8270efd0ef14c5517eb90407e7bb2f3a46', '{assignment.yml,closed/a.tny,open/chain.tny,open/choice.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c75cb410ac2301484e17d4ef10e10a1ba29e41cbd40308309b449c8bcaea4773762290a7539fcf369d2194ea606d03c5a592b9d11b9c833fba507465f412b357af6e9a95614543a2915b98792f27b5d87eddbedf1a374f9836ebfe83e17229cb1a3ec701cacc4140272bfb5159b7901504b07088780fd096f000000c9000000504b0304140008080800000021280000000000000000000000000c000000636c6f7365642f612e746e792bc92f284e4d2e4a2d51b0b255b0b456282fca2c495528818bea2a1801b12100504b07082bb89a382000000027000000504b0304140008080800000021280000000000000000000000000e0000006f70656e2f636861696e2e746e79ab50b0b2553032b056282fca2c4955a850d0553005626300504b07084a93b33b1800000018000000504b0304140008080800000021280000000000000000000000000f0000006f70656e2f63686f6963652e746e79cb4c533054b051305228c948cd53282fca2c4955305648cd4b0100504b070859d7e50f1b00000019000000504b01021403140008080800000021288780fd096f000000c90000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b01021403140008080800000021282bb89a3820000000270000000c0000000000000000000000a481ab000000636c6f7365642f612e746e79504b01021403140008080800000021284a93b33b18000000180000000e0000000000000000000000a481050100006f70656e2f636861696e2e746e79504b010214031400080808000000212859d7e50f1b000000190000000f0000000000000000000000a481590100006f70656e2f63686f6963652e746e79504b05060000000004000400ef000000b10100000000');
INSERT INTO public.file_tree VALUES ('a1214777431ec09a28a595e9a015283cd50c835a06482bbbbcc56214a62572b1', '{codegen.py,ll1.py,main.py,run,scanner.py,syntax.py}', '\x504b0304140008080800000021280000000000000000000000000a000000636f646567656e2e707995566d6fda4810feceaf18ed273b7138687539099593b884b6a948eed490fb8210dada6bd83b7b6ded2eed5588ff7e336bc02f1848f8647667e779e67d186323b05a08b0194c1f21cc223100ae8087e13a5d27dc661aa402dd0bf034022bd23cd35c4b61e09b48b21f6057f436872c8654a499fee9c46fbb8cb14e27d6590a26e44a0954434f2ddc65692e1331d63ad33b819fcaf2fff6f74f48a1d3197d7d987e7e1c4f1fee60081b76cd06c046f7f72c007643dfcf2f7fd0f7157d3fbe4ce8fb17fabe7ff89b6d3b5f5e1eff5a3c7c5c7c1c4d9ec74ec107bafcf2694c8243f7fd3446c14e274cb831f04920433276d001fc452286c5422a69170bcf8824f6e1e67764a644714f3f3aee92bf50ff8c4deee136e8793d9f009ea7d02bfeccebe23c8ab4304698014432b433637580feb273e2886cf6d83b39071d80e2290685fce268e0a392851676ad15c46c5307e81a6151135f27d6a3f7dd8463bc024884f2ea92bebff57ef559096e2cc7300b65f7f02e270ef0752fe45c5b83ec49a81bae64825ad5e156c6c5850387e110988c59f9987e365b88c490131dad7fd669be58ab84ac77ba67bdb95f7be0c44a8e8550bf2184c064a9bbf409f87d1db516c02ecf73a1220f833882df987f24491c31f987a5f7c2c21bd06fd79a731baebc9d6941e3d9b1fe5693decd4f0896ca55745e37a19fb0fb950c45721c422d72c1ed5118f323ff5c0e5b6b6c0b6a27b201031d10d8798a58d272a91a149d462c36b114faa02d805e0b856a56c44539d7eaaba4bf65979cc5a3361eae715c53e77878a26611f4b0715c829a9f85faa1a515976deebdc266f6e7cb74c7aa6a5e339b621c0e879052df77082732aed256f65f7ed974aa912eda4e98a9485a99a94aef414b4aed3861bebaee67dc10ca131e0a1a43dc29c3336e919d4c12c09b7f0d486c5496eba5b06e38edd5a0230f503b6faacc59539b2275ab3497d8b3aaa3ccab28910a4b8a1991726565481381971890ae8dc5e1097496a2c7a4c954c5cdce59598ee34845a6d45a0b5a2385701862b4fabb1cdad478cf1ac6cdb7d0ab24d26e7eb434b64368ca7a0c0a270f280ec1ce97eecfb9f138736fe6c43466c1a678d5183907739b1327c0ebdcae4e81601c27827f1745062422b680f76e03e917fb0a1e6bb95c95e7bd5af06bf5519b61ae4e1c788bdb9bbde1c6096ebd5bbf19c876ddfdbd6eb886fe59fdb857f41bfa0f5edbeb7ea3d3ea9de3cd795ebc6d4ff17d3a8334ae887091dc91acf8e508bfdcf55a9ad721355469d9c58ebd2955ce4a2c4a7d5725472ddb561875a589e4525acf3fd1b66bc169766bd2733c14d0095e89e0c307787775f5beff0a803b42683cdfd26679ae2fbf216a54206a9d7ea3fd1cab28cbb0596281529a7528c796c5622cbc5c674bcdd34a334ea4711becbc005fee5768dc030eebb4e7d7efaa1b40a1b010d8b5a11986ceb58bed0036c476cbdc907167b8a5c8a28805322e58cdae4ad5a14b10f67934d9cfaeb93feffc0f504b07086e6e81023d040000e20c0000504b030414000808080000002128000000000000000000000000060000006c6c312e70799d54db6ed430107dcf570c165293925db1af118bc4036f4542c00b8aa2ca6d9cd6e05c643b2cb0ddcfe237f82666c6b9b6454544bb5aaf3d733c73ce990821dec08d95752d2df816b477707111ef12f0f2caa8ad10228adebe7bffe933ec41fcfe25a20fbd51b8f67d6754eebc4dc168e7695514d14785f97b28f5b50f674e8d475154aa0aac92e5a54508177bf5dd678087096c5e0710c22eb208f0e1986cb18db079c147556b71bf51a01ba8b4f1cac688b2c5afee5220d8adeb8cf614e3e2240980f41855f9142ea5b5ed2185f3436b4b2a9702434a9c4cb15cc056769d6aca380e997991cc0154062150198c34df438faec2e91e79bb13ebb37fc2a7479911e6d91e5886bf00e59b5d91ef8a118f52029255beb74d081a34a8b475feb2ad62f7a3be6acdc832c99486c30c4848d66514705045b9de906ac32e9287cb8135222440122523f854aff3d2b23bf88aed0de68598148e61715ab0cf17c1dd7e4cdbc091fb3f4d21c84c3066d37abe9003d7fc8cdd335af46007ee26d4408d69dbaff2163dea9e22270559a1f3662a1e616bddf182f10169a5507cbfd104abe33be64ea72ed1184e0deba1749ed7c7866aa11e9900cbb93784837a736f187224436641dc30706174a804ce3c0d921bd31efe2f2b0fc67d59e0078d5b96b1782e422d4effa477cc66c7ff0eb71a5f39bcf70a69a2df0c7dd1d7712d3b9c9c0607e73c98ea9b343dcd3c0e77b864dac1c95abc08e6daacbeb9f5537d6bf730664e71053971529173561a2e713b23af55ba9804d5f4b5b2d2ab90983c1c6114780e1f387d10b4602e0473510bc7327aced7c30bd841363a361df3b89595ebf29912c1ea9de08896ab7523cd892c743c83b3ed97563743f1801d067f8a27d95c058ca86ce2d67a55c6f76b7fbcdc506f11fd01504b0708d8e3405990020000ab060000504b030414000808080000002128000000000000000000000000070000006d61696e2e70798552c18adb3010bdfb2b069d6c484cb2a71270a1941e0acb9e7a29ed22b4f63856234b461a37094bfebd23d9499aecd20a8c35336f9e9e344f08f109be7d7dfa0eb5eb076dd02f40d9863f787cccd705907a31082fa3364dacedbd26420bad773d5087d031da8d04ca388ba51022cb743f384f108e21cb12ae760d6eb9692ef016bd229c8ac6accf8574d6940db5b28c3a573e4fe2be78ef58442cceb0a3257538a306e50372b973fb2ccb1a6ca157dae643a7026e2010b70e8abab42d60f9119e58f326035e7b4d1db80119cd8805a065d1da6e2b3152bbfcb00c7a2b381bcf0f95f0381855a32840056859d8441217e181a04ac9d2a36af22295740b4906541508723bb4415c9b5ae7212541db74bb3cd21457405c83d796f256bc266469b4c5d3660e6a67c6de9e600e77da369720529dc42403cd8d1015e82f15d301f1f5f2f4929388e2dd4eeadf348a9f5694bf1c3ff879c0b734eff2f0f4ff41940c712723e03dbe15a3dd59b7b733ef6bfa9d785e710a15fbb00cc4eef5c5a531e6f0a0297f28d829ac484aab7a9432899232fa46ca59592240f2588f3e68678dee63e74aae56ab8992fcf12a2a792ef628bffdfd63fdbc804bf0f03cdfe250e370ebeae8a464affbdbe1e4f9ff5f655d647f00504b070889542ce7d1010000ce030000504b0304140008080800000021280000000000000000000000000300000072756e5356d44fcaccd32fcee04aad484d5628a82cc9c8cf33565052d148c92cca4bcc4d05320d9434f5731333f3f40a2a95805c07252e00504b070847b18ba93500000036000000504b0304140008080800000021280000000000000000000000000a0000007363616e6e65722e70797554516fda30107ecfafb8fa292981b58f6385a9da789826755587346dc0900997d6c2b191635428e5bfefce4e43e9b628c236f7dd77dfe5be440831c6ad076fe95ea1a97b42882451d5da3a0f0e93d2d90a0aab35165e598acb45014df88b4727bd7549f275f4f3c7b7bbcfdf61007ba14a9183f00f6878455d6358cd9217876b949e771be3958e7fc9107a74caa33824b7d7e3f1e8ee86b81cf60a5bad95c63401ba9c483fde5e2db434abe104a67e6a669de7e97ef2fb303b9f1e32d1809e19a59648054a856e38b9eefe92dda759e70dc278bce7f045f7fddb58bdab16560ffb83e749b773fe6e7095661f6604c9922429b4ac6bf814858d9cb32e1d6d0b5cf3f3c9fa81658925cce7ca283f9fa735ea3207ad0cf6816ae6b05266d987dabb1c2aac6b798fe1944177083796608183af7ab3469766bd96ab147b263af461cf2c0740ae4fa786e8208e0ac73cd0ffea7925c293039aed2b9534f44d65c2e15fca88a4c71c79dc3247b3658e661b396892111941311e432496b5d58534692b23947b31d724b4318b95659bcebff3da4bb2e1002e72b8cce122401e1f682a04842bd01849b3a3ec4afae281321a8ff5c2398dbaa4cf5a9c2ac1581fe1c76cbed6ce2e3456c4410e2eb4ad7149bd5415b94d701a734da49fc180107b01ec7f2805b52577b07f899eb98338a1755211eec454b151a171ab0ac96f4a53faa89242582149093a7bf7ce6ed6e94913314076f0210867242abc3fe2b42b9e0fb7b4c2dda375cbd049c3ae0cb4af7768865a49dff06627643b857a19ed97c6c147aa97d9d170baaf07d881cb23016a2a2da64670e198772a9513a13368626431fa90a49c90fd056b0d22b94893e048116e6306976eb3a46f9f247dace839fe01504b070860168b007d0200001d050000504b0304140008080800000021280000000000000000000000000900000073796e7461782e7079ad575b6fd43a107edf5f61fc9494b0c0ebc21ee908c123e281b75555799349ebd3ac1d6c87b642fc77c6d738c9660be85455bbb567e6fbe6ea29a5f4abbc07a189918411a3002a727c220aea4169fe1d4803ba0661b694d2cda655f2446ad975501b2e85deb2634df8a997ca900facebd8b18320a56b2604a8742b4f3defe0a3525255c461564e66b3d9d41dd39a7c960dec3604bf10ea5f4198412b774c1321497dc7bb4681f02cac4c032db9b9e1829b9b9b4243d75604d1a1db116d10a0e30276840b5391aba8bc23d462d092bcfa07d14440b35fd6c0d6e957e133ea878f519dec4990f097f13c39f085290d6ab746cfc0a371ecd6f08d4fc4de85a5b0e2e51901bc77d12ba8364c195a61b82af216bf67d2acf9ce440d4539062c1ed97bc7c2591a6918e60146b4f30404722b32ce55a404a221b2252d663a1073264338df962345056650c25f8f04c1964788d70313069a316279058d945b3920664e796b2347a4ca8feeb968e6d0b9bdcc99c095ea2761d8237ad05278ecb1dea1213f3ca79f5580fde17efda47988eb1a7a7336e54729bb91386f179c5fecbd4692c9d87e629d86b504cf64bfaa01b2983af6bf5184c84848136c7b375c11cef830aec10bf96cf9424d701abe0d108b2c6fca80d8e4656f9881134e175bf50767331d15e575927bc056830931fa8ece788db6b6acefb1108bb9bd459c2c9922767d523fbcb90e3570351ee60e268ba98da65e59e56945da9345e2a327bc9dbbd2635f8f11c1fc29d01ac76d1e92540521bdd4dc81a0e5d2ce341a3139f4d8c9fa9e9653853935c09a9b93fb2bc313a6a834239ae7c3c6238ed82b0754ae864e410fcccc191e65f314e3bfe0b54e6b108677978805b448cec2546491a24b6c5933e73a03408168dea90a76824b261f14378b0c4d6c7a8989d1f36cf131b90513e3e681a7f326066ab7a7e75b89e22bc86f4542f326cfa2a66e72402b8d341d917686db11497983cdc75b0e8a3e339a2873f633baf105bb3c409d37e360aec8d8c6e564b0468fd62601b429a27a3815cb4466d3dfce5e2e4841dfdba773bf92556b329dcb1e14ae49eaf71c8ad2c1a7f4a74f96355c6554f389877faf7818ec874589715114f4a5e5ff8a96c15aaf6433d4f913114efec4e695b5f93ad9b4bb6166d04bf90727baa577c40c7d0707b70fe28feb702770a788bbeae180a716fd7a3d7b41290b6af61c65f9c3dc8dd893d43d9fa60ceecf52e53d4fb8c9c5e563e70a675c533080cfb55d1c32c5bc14b95becf7cbbe5e1faee5f9c1ea2c5deaf7d414b8cac32d767c35e9ffe77613ca44d6a6fff31cd8b85ab64b7f315fab6238ddad0d95ffdf205beab1076e153be19597c95eaa7015d8f2364accc660be6b67cde34210344210ded96d18f7031254ec47a7e61182b30136f8a5efe44321ac23ce1de717fab78b9c6c62ec75faf768d1bfeed66d57390a5613794928a1dbff2456ee6194c2e7fec4fac2025753d3257627ea9474f30b504b070811a854e832040000af0e0000504b01021403140008080800000021286e6e81023d040000e20c00000a0000000000000000000000a48100000000636f646567656e2e7079504b0102140314000808080000002128d8e3405990020000ab060000060000000000000000000000a481750400006c6c312e7079504b010214031400080808000000212889542ce7d1010000ce030000070000000000000000000000a481390700006d61696e2e7079504b010214031400080808000000212847b18ba93500000036000000030000000000000000000000ed813f09000072756e504b010214031400080808000000212860168b007d0200001d0500000a0000000000000000000000a481a50900007363616e6e65722e7079504b010214031400080808000000212811a854e832040000af0e0000090000000000000000000000a4815a0c000073796e7461782e7079504b0506000000000600060041010000c31000000000');
INSERT INTO public.file_tree VALUES ('ee28cb09d4bdb4d16ccb24122a20244fd9d0a6cbd4267c3b43ff72914500baef', '{assignment.yml,hidden/topsecret.tny,visible/p1.tny,visible/p2.tny,visible/p3.tny}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c158b410ec2300c04ef79851f105040e2e24770e10569ea128bc6a962b70855fd3be97167668d6d2684e75a066aea343796cf8b52955111827bb7ba2e8a0ee002bbc4d2db5447f2b0e4a87d58f160a4d6e38d9587f95495e504b7e081a6891393a41fc2ae39b6fe09d787872f5b6641b887e3707f504b0708154d134e7400000086000000504b0304140008080800000021280000000000000000000000001400000068696464656e2f746f707365637265742e746e792b2fca2c4955b0e40200504b07080abb0d410a00000008000000504b0304140008080800000021280000000000000000000000000e00000076697369626c652f70312e746e792b2fca2c495530e40200504b07080231d4890a00000008000000504b0304140008080800000021280000000000000000000000000e00000076697369626c652f70322e746e792b2fca2c495530e20200504b0708c162f9a20a00000008000000504b0304140008080800000021280000000000000000000000000e00000076697369626c652f70332e746e792b2fca2c495530e60200504b07088053e2bb0a00000008000000504b0102140314000808080000002128154d134e74000000860000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b01021403140008080800000021280abb0d410a00000008000000140000000000000000000000a481b000000068696464656e2f746f707365637265742e746e79504b01021403140008080800000021280231d4890a000000080000000e0000000000000000000000a481fc00000076697369626c652f70312e746e79504b0102140314000808080000002128c162f9a20a000000080000000e0000000000000000000000a4814201000076697369626c652f70322e746e79504b01021403140008080800000021288053e2bb0a000000080000000e0000000000000000000000a4818801000076697369626c652f70332e746e79504b0506000000000500050032010000ce0100000000');
INSERT INTO public.file_tree VALUES ('a2059c6639b17dacdf1ba5b05dc892e5de1b85688ccb63a8c8234e5972692021', '{a.tm,run}', '\x504b03041400080808000000212800000000000000000000000004000000612e746d33b052f071715630d131d030d0e43244e119a1f08c517826283c5308cf40c70fc433b352f00f0d01f28090cbdc4ac1c3d107c60300504b07089dbf9fe3350000006f000000504b0304140008080800000021280000000000000000000000000300000072756e5356d44fcaccd32fcee02a4a4d4c512857c853b051523152b256284e4d5128d6f7d357c9d35748d42bc9e50200504b07082fb683062d0000002b000000504b01021403140008080800000021289dbf9fe3350000006f000000040000000000000000000000a48100000000612e746d504b01021403140008080800000021282fb683062d0000002b000000030000000000000000000000a4816700000072756e504b0506000000000200020063000000c50000000000');
INSERT INTO public.file_tree VALUES ('1f7236429ead7c3b2743b8c3929ca80b49a94e5f8ee3cc2a0239f3148141d8fc', '{a.tm,run}', '\x504b03041400080808000000212800000000000000000000000004000000612e746d33b052f071715630d131d030d0e43244e119a1f08c517826283c5308cf48c70fc433b352f00f0d01f20c740cb8ccad143c1c7d42140cc03c00504b07087d6b5560390000006f000000504b0304140008080800000021280000000000000000000000000300000072756e5356d44fcaccd32fcee02a4a4d4c512857c853b051523152b256885650c953b0553035508855505353c8b335b056284e4d5128d6f7d357c9d35748d42bc9e50200504b0708707dfccc410000003f000000504b01021403140008080800000021287d6b5560390000006f000000040000000000000000000000a48100000000612e746d504b0102140314000808080000002128707dfccc410000003f000000030000000000000000000000a4816b00000072756e504b0506000000000200020063000000dd0000000000');
INSERT INTO public.file_tree VALUES ('2273a6fda4f8e794ab7c20a38f91d888037928220b8ee2bea1ee87c00cf393b2', '{assignment.yml,model/compile,tests/hello.say,tests/twice.say,tests/wrong.say}', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c658e414bc4301085eff9158fb0b020d5aed71e040f8b78f1b28bf7d0ceb671d39930495c54fadf4d573c88a7797c3cde7cd9e7401d1e111c8fc58d0439418a422e6c944ea4c47d2dcc3250306952cfe703f5c243eab033d1470a9e297506481385b006e0165f5ab8c3364de8658e3e10ece6b83f1c2d1ed0e639b6516554376f1b8cfebd0efca10d94dea8cf15b3f027a92cff76ede6e9f975ff62eb42ca83afd4732c7931a34a8957a35a673757fd8be8901afcea763fae0d32a5f587bddef6e62eb90f5b6be279c5f7bbc57c03504b0708cd9077dace00000021010000504b0304140008080800000021280000000000000000000000000d0000006d6f64656c2f636f6d70696c654b2f4a2d50d02d53508f2b4eac5450575052315452b053335250535348adc82c5130e42a4e4d51502fd60729d04f4dcec8d787a8e20200504b0708dfea3928370000003b000000504b0304140008080800000021280000000000000000000000000f00000074657374732f68656c6c6f2e7361792b4eac54c848cdc9c9e70200504b0708aee1b64e0c0000000a000000504b0304140008080800000021280000000000000000000000000f00000074657374732f74776963652e7361792b4eac54c8cf4be52a06d225e5f95c00504b0708efabb2b91000000010000000504b0304140008080800000021280000000000000000000000000f00000074657374732f77726f6e672e7361792bcec82f2de10200504b070842facf0f0800000006000000504b0102140314000808080000002128cd9077dace000000210100000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128dfea3928370000003b0000000d0000000000000000000000a4810a0100006d6f64656c2f636f6d70696c65504b0102140314000808080000002128aee1b64e0c0000000a0000000f0000000000000000000000a4817c01000074657374732f68656c6c6f2e736179504b0102140314000808080000002128efabb2b910000000100000000f0000000000000000000000a481c501000074657374732f74776963652e736179504b010214031400080808000000212842facf0f08000000060000000f0000000000000000000000a4811202000074657374732f77726f6e672e736179504b050600000000050005002e010000570200000000');
INSERT INTO public.file_tree VALUES ('27cb72cf8549a7a8d260f3eccb3b2b2e3dbb30716ccdce2352d63228b834a14c', '{compile}', '\x504b03041400080808000000212800000000000000000000000007000000636f6d70696c654b4dcec85748051119a93939f95c00504b07086fcdb0cf0f00000010000000504b01021403140008080800000021286fcdb0cf0f00000010000000070000000000000000000000a48100000000636f6d70696c65504b0506000000000100010035000000440000000000');
INSERT INTO public.file_tree VALUES ('947b4184320f952e772f96d54199566f19b90fced0e56a4569988aff288653f3', '{words/hello.out,words/twice.out,words/wrong.exit,words/wrong.rejected}', '\x504b0304140008080800000021280000000000000000000000000f000000776f7264732f68656c6c6f2e6f7574cb48cdc9c9e70200504b070820303a360800000006000000504b0304140008080800000021280000000000000000000000000f000000776f7264732f74776963652e6f7574cbcf4be52a29cfe70200504b0708e60bba120a00000008000000504b03041400080808000000212800000000000000000000000010000000776f7264732f77726f6e672e6578697433e40200504b070853fc51670400000002000000504b03041400080808000000212800000000000000000000000014000000776f7264732f77726f6e672e72656a65637465642bcec82f2de10200504b070842facf0f0800000006000000504b010214031400080808000000212820303a3608000000060000000f0000000000000000000000a48100000000776f7264732f68656c6c6f2e6f7574504b0102140314000808080000002128e60bba120a000000080000000f0000000000000000000000a48145000000776f7264732f74776963652e6f7574504b010214031400080808000000212853fc51670400000002000000100000000000000000000000a4818c000000776f7264732f77726f6e672e65786974504b010214031400080808000000212842facf0f0800000006000000140000000000000000000000a481ce000000776f7264732f77726f6e672e72656a6563746564504b05060000000004000400fa000000180100000000');
INSERT INTO public.file_tree VALUES ('b81d1b675de8fc8995b4e5d8645f5f602fee29833791132f01afb7df47aa8432', '{compile}', '\x504b03041400080808000000212800000000000000000000000007000000636f6d70696c652b4e4d51502fd68f2b4eacd44f4dcec8d7575750523154e20200504b0708363422f71a00000018000000504b0102140314000808080000002128363422f71a00000018000000070000000000000000000000a48100000000636f6d70696c65504b05060000000001000100350000004f0000000000');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts', 'SQL', 'V1__accounts.sql', 2042427981, 'test', '2026-12-21 14:26:27.532064', 36, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'courses', 'SQL', 'V2__courses.sql', -488957545, 'test', '2026-12-21 14:26:27.610052', 35, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'grading', 'SQL', 'V3__grading.sql', 1458410377, 'test', '2026-12-21 14:26:27.680098', 120, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'gradebook', 'SQL', 'V4__gradebook.sql', -649182260, 'test', '2026-12-21 14:26:27.839237', 22, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'forges', 'SQL', 'V5__forges.sql', 1280351277, 'test', '2026-12-21 14:26:27.884167', 25, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'explorer', 'SQL', 'V6__explorer.sql', -314514913, 'test', '2026-12-21 14:26:27.929032', 10, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'merges and repositories', 'SQL', 'V7__merges_and_repositories.sql', -1151112843, 'test', '2026-12-21 14:26:27.95575', 28, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'version choice', 'SQL', 'V8__version_choice.sql', 722431981, 'test', '2026-12-21 14:26:28.005329', 13, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'omissions', 'SQL', 'V9__omissions.sql', -1639601598, 'test', '2026-12-21 14:26:28.03659', 9, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'forge manners', 'SQL', 'V10__forge_manners.sql', -1817407193, 'test', '2026-12-21 14:26:28.057357', 23, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'diagnosis', 'SQL', 'V11__diagnosis.sql', 413854186, 'test', '2026-12-21 14:26:28.097279', 11, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'lti', 'SQL', 'V12__lti.sql', -1027341475, 'test', '2026-12-21 14:26:28.125534', 26, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'marking', 'SQL', 'V13__marking.sql', 1999711390, 'test', '2026-12-21 14:26:28.175284', 23, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'terms', 'SQL', 'V14__terms.sql', -321679236, 'test', '2026-12-21 14:26:28.210667', 10, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'notices', 'SQL', 'V15__notices.sql', -1725035074, 'test', '2026-12-21 14:26:28.226803', 17, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'similar work', 'SQL', 'V16__similar_work.sql', 631440429, 'test', '2026-12-21 14:26:28.249976', 38, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'contests', 'SQL', 'V17__contests.sql', -1188755481, 'test', '2026-12-21 14:26:28.295881', 18, true);
INSERT INTO public.flyway_schema_history VALUES (18, '18', 'short diagnoses', 'SQL', 'V18__short_diagnoses.sql', -555869892, 'test', '2026-12-21 14:26:28.322578', 4, true);
INSERT INTO public.forge_caller VALUES ('99c0e9276e3bf62495cc3e79325a2d8ed19e960ed3547c6bdc993e5e7e90cd74', '-infinity', 0, NULL);
INSERT INTO public.forge_caller VALUES ('ecdfb11fce0cb2306e626a596da07751fb80cc42a3206b7cfa69332b73642440', '2026-12-21 14:26:45.652852+00', NULL, NULL);
INSERT INTO public.forge_tasks VALUES ('plan-looks', 'recurring', NULL, '2026-12-21 14:27:38.349705+00', false, NULL, '2026-12-21 14:27:08.349705+00', NULL, 0, NULL, 5, 90);
INSERT INTO public.grade_seen VALUES (1, 3, '50/50', 1, false, false);
INSERT INTO public.grade_seen VALUES (1, 4, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (2, 7, '91/120', 1, true, true);
INSERT INTO public.grade_seen VALUES (2, 8, '75/120', 1, true, true);
INSERT INTO public.grade_seen VALUES (2, 10, '', 0, true, true);
INSERT INTO public.grade_seen VALUES (2, 11, '42/120', 0, true, true);
INSERT INTO public.grade_seen VALUES (3, 7, '15/30', 1, false, false);
INSERT INTO public.grade_seen VALUES (3, 8, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (3, 10, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (3, 11, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (4, 7, '10/10', 1, false, false);
INSERT INTO public.grade_seen VALUES (4, 8, '10/10', 1, false, false);
INSERT INTO public.grade_seen VALUES (4, 10, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (4, 11, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (5, 7, '3.33/10', 1, false, false);
INSERT INTO public.grade_seen VALUES (5, 8, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (5, 10, '', 0, false, false);
INSERT INTO public.grade_seen VALUES (5, 11, '', 0, false, false);
INSERT INTO public.hosted_repository OVERRIDING SYSTEM VALUE VALUES (1, 1, '{3}', '4e07408562bedb8b60ce05c1decfe3ad');
INSERT INTO public.hosted_repository OVERRIDING SYSTEM VALUE VALUES (2, 2, '{8}', '3fdba35f04dc8c462986c992bcf87554');
INSERT INTO public.leaderboard VALUES (4, '3e90b68b9e46e8267aa1b963e1970a062cfdd619');
INSERT INTO public.line_comment OVERRIDING SYSTEM VALUE VALUES (1, 3, 'run', 2, 'Quote this name', 6, '2026-12-21 14:26:50.606057+00');
INSERT INTO public.lti_connection VALUES (2, 1, '7', '2', 'Compilers <b>101</b>', false, 'http://localhost:43477/members', 'http://localhost:43477/lineitems?type_id=7');
INSERT INTO public.lti_invitation VALUES ('faf067b4c6f5c7a3bd4e40190b5225117b3232bf10a349a25dbf8466d5c4e49c', 'Campus', 'http://localhost:43477', false, '2027-01-04 14:26:47.059154+00');
INSERT INTO public.lti_key VALUES ('c65eb554f45a6e414e46e5479e36d438580d2404', '{"kty":"RSA","e":"AQAB","use":"sig","kid":"c65eb554f45a6e414e46e5479e36d438580d2404","alg":"RS256","n":"751h0vS843Bvf_H9LgZKYL8d4z0z8bN1SQuK5Ief9Ra2VOixWp0_grXQs2EygSJRDdKB2JD86iPBGrV0d0Hm1MsnPJZ5NGsZW-tJZLLL958EYg3yeDXOdxcbPQNRE8QGsYTofLw4h2Lbu2tqVLrrizrTI41GgCvxIEFWUK-IV8iV5gOyVgcHILjfA4HKMg-yuoveJ4jeVWqpNZlxtdtDB__Opw7wouxJuCJoC9RxT0WptKCsQnCvuBgGcLpAo2taHHgV52s1oWi__6Pk2OTXpjcU9Ver4XLZAt5HrghL-TIscaelyFQyUUtdpu5hGnr4ajCKu3As7uhinOS8TzNJAQ"}', '978e3cc5020a9aff611d673aa0ff9aa4bad9ebb881dc7e0b6feec1bc911902cbe3ef68f66ee2ee747987dcc6802cba02b6aebad1a5e245daac48f0030a455a4b6b1e20bfb458b0448de346c836dd2220a8bd70fb60bced1fb24f0526401c713874333c0b13b5bf71927c940ee670cf25269214afb4e17afe29b5dd8503d56e3d0b14df170001208ccf5275b5295e752f725a5cb42ae791a0ebc5b2ee21e60fbc93d7b5b90c8424d3534545909258111ecafeaeb2e4ca2d2f602d73c1a999b13b53d59fb101d0195167583eb23510d5dfb6be44ae132ac1e46cb4e4d530a010ea53965042995aea71ec4ae063c6c95374113a7165bfbf686f48f157c2e6881e03f0da405e21f9c452917457790daf8505dd34c6561f58c0a4aa45767adadd57fe0c2d8d6b527cc56e8f0cb8e865ad0cb53d0260d199e98f705a29eb39b507a6309b37a01ce55c32799f7132514fd34e5b5f31fb6ae7e9d023abdc097ade01dd58638d3094e9e054944092234c2271446aa7e424a65b1d74ee879eaa1a0f27c7c494a074416e2f467df73bba08896e445a19127e7e25c86f51bcac4e01ca138288d16c3efdfc21e26d9d20a4048ca7f2ccddb49ee19c12369897bd8cee5b8c4f7006f6fb9e8eff2399a52387af437e272bf19e0ddd37f713c1d292963b16b322fbab883c92cc5d5acdfc5cfa8dfb40122310c36fadce9bde5d5069e8575695b739b91727d6f2cc8d0ff4f4b1bb89611d335e053ee6a030e60ad9791f91cdc8eb9a8c3e334ed1db63e388891773b03fc5c7ccaf3c076bf460644a29a250e2d395cf180ee45b06958ac07e6068fbdf4353a4a1293f27cf5f678dfab5c8d1b58f11314ff78f06ee54f3f8e8d17bb267b524f7f2740cbd3383bac65d279e446081e8ac2cfd28eb5a6684f2fd1d29278d683ffa095ae19e164048c9fc2bc796adb6c800a1bafbe30f5cf4cea9baa2e8ffe52422b92f944ada2d911f12674fe05c4c138ef9346c7c87c01ccd3ef8131926e3bf049122ae5ae33fcfe8af2d65077cd70d39ec6ec8b37f041fa21238f83e5bc0e4543e90597d6404ef97126ac7d353356c555680b44a99cf372c7e962a636d1ca64fedeadf2c687962a7c0f4eb9936df29b6ae1ee3e0601c2bd67bba6967302201e9293c11c404fbfe2eee498028a9b206270981b319d289504ab146f4b5c2894a3bfae650ea435fe6fa62981e396fbcd8672f415ddef56a973a7366e0290bbc3e8cf84a44d041165a50b6e5d41a630a228b71e8996890aa6974e54a1dca58b6526e4644d0780632a2c62c72ec166e6fddf525ee12f179d0d8002e850b9e75db8fba284d1c2c27429abe5950b0eaee870ae02a871013ef1e325d81e529c9fbc2622f2f683789d032295fa2ee560333b658ffbbb99b3e3bab59d98bb145c813c0ba0b3c17bc3a84640720a7ba54ef4c48a6ea6f8d97476a45761c86e70b36bdd7d14c23147cbb3bd5d6b2e765297e07c165d9a5d24406225a4e40dd9926132f02357b2c11167b7e13448e8d777ae04c29af158a866b5df45fd625908e98072589dec1ff4f9b685fb1dbe2e81c126de83d479d96481e59cd7c7270618225ad95e9dd1a1d7d058e23e2ba7f6b75df8daf62396393ebe65fdae403f012e190198607f1945ee55de1c99e24025ed026ca7cc9687c315c199a8bf6a25e28dc47594a34204aa0217963e5178fd0951aab3b6a016498225c47f01d6ee1bb18c09cffcf75d78fd009ef7167b9271c1162df48f95da54181968ffce8c61d00a7c248cd029faaf1ed443ade7ac08b50af6c9b6acc0c11fa0c69713bce3b115e9dc824c50c3b363d54d85db45d27b8deb3643dc9e85fd0dccd5f6e683e00fea958a545bb65b1ab36e5a5002ae3367ec7935b9b089194b6bac0544855658929b5f2aa709961cf02a993a31c5606d3a58a36b646ca3bf84ce95713b56e289b8a1403cfafdaa224459842c4176f10a91800d2f00d4b44b6f5493f476986c8065a6b6707763e2ff518f01755bb7abac8edcc781ae6c9c74531de8e4f32b56ea699ca7ce4cdd24fecb6706bdce38a90ad84ca04942ef8db2b139920988e361b407293bd16ad2d9a3dc1af3fae4d2f3c6fad7d3aa468ae8df041dff65df3e5703944aff4d5b7ce497c4f77e86ff0374a31f78baf9c83e3d3e33ed3f04e27259251cae8135cb711f1eac6847c37587265d15cd89411501e036d1e3dc0f4234db8d0b55345ddf2afcd07bdfc9002f63b9931ef69123c2b7ba8572a16f726aa165a0d6ba34533630616cfcbae1a343a16099fa71e5757d7fa92fcbb1a5ed67ee568130f6c2888fa46c0e80ee75dc59641ce019a4fee92dfa7aae77d2194874e1e8143466260b4cf80af90df13202cc158528c3998f495fd5612f7c2d8a79cb17598ab69070623f5add14cd6a0d544fdfb30ec', '2026-12-21 14:26:46.400367+00');
INSERT INTO public.lti_line_item VALUES (2, 2, 'http://localhost:43477/lineitems/1/lineitem?type_id=7', 'SENDING', '');
INSERT INTO public.lti_platform OVERRIDING SYSTEM VALUE VALUES (1, 'Campus', 'http://localhost:43477', '2ae1fd4a17498b64c657209fbc15996fedfe3b16', '{7}', 'http://localhost:43477/authorize', 'http://localhost:43477/token', '', 'http://localhost:43477/keys', 'http://localhost:43477', false, true, '-infinity');
INSERT INTO public.lti_score VALUES (2, 7, '101 91 / 120 2026-12-21T14:26:49.723049Z', '2026-12-21 14:26:51.732699+00', 'SENT', '', 0, '-infinity', '91 / 120', '2026-12-21 14:26:51.784141+00');
INSERT INTO public.lti_tasks VALUES ('send-scores', '2', NULL, '2026-12-21 14:27:17.855499+00', false, NULL, NULL, NULL, NULL, NULL, 1, 50);
INSERT INTO public.lti_tasks VALUES ('plan-scores', 'recurring', NULL, '2026-12-21 14:27:18.156962+00', false, NULL, '2026-12-21 14:27:17.856962+00', NULL, 0, NULL, 165, 90);
INSERT INTO public.lti_tie VALUES (2, 1, '100', 5);
INSERT INTO public.lti_tie VALUES (2, 1, '101', 7);
INSERT INTO public.mail OVERRIDING SYSTEM VALUE VALUES (1, 7, 2, 'student01.c2@example.edu', '[Course c2] The marks and comments for Scanner are released.', 'The marks and comments for Scanner are released.

http://127.0.0.1:42359/courses/c2/assignments/scanner

To turn these messages off, go to http://127.0.0.1:42359/notices
', false, '2026-12-21 14:27:14.38815+00', NULL, '');
INSERT INTO public.marking VALUES (3, 1, '{1,3}', 'A good start', true, 6, '2026-12-21 14:26:50.633252+00');
INSERT INTO public.marking_share VALUES (2, 7, 6);
INSERT INTO public.marking_share VALUES (2, 8, 6);
INSERT INTO public.marking_share VALUES (2, 10, 6);
INSERT INTO public.marking_share VALUES (2, 11, 6);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (1, 5, 2, 'There is a new request about submission 3 of Scanner.', '/courses/c2/submissions/3#requests', NULL, '2026-12-21 14:26:50.975672+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (2, 6, 2, 'There is a new request about submission 3 of Scanner.', '/courses/c2/submissions/3#requests', NULL, '2026-12-21 14:26:50.975672+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (3, 9, 2, 'There is a new request about submission 3 of Scanner.', '/courses/c2/submissions/3#requests', NULL, '2026-12-21 14:26:50.975672+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (5, 8, 2, 'The marks and comments for Scanner are released.', '/courses/c2/assignments/scanner', NULL, '2026-12-21 14:27:14.38815+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (6, 10, 2, 'The marks and comments for Scanner are released.', '/courses/c2/assignments/scanner', NULL, '2026-12-21 14:27:14.38815+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (7, 11, 2, 'The marks and comments for Scanner are released.', '/courses/c2/assignments/scanner', NULL, '2026-12-21 14:27:14.38815+00', false);
INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (4, 7, 2, 'The marks and comments for Scanner are released.', '/courses/c2/assignments/scanner', NULL, '2026-12-21 14:27:14.38815+00', true);
INSERT INTO public.notice_tasks VALUES ('look', 'recurring', NULL, '2026-12-22 14:27:14.423213+00', false, NULL, '2026-12-21 14:27:14.423213+00', NULL, 0, NULL, 9, 90);
INSERT INTO public.notice_tasks VALUES ('send-mail', 'recurring', NULL, '2026-12-21 14:27:18.142651+00', false, NULL, '2026-12-21 14:27:17.842651+00', NULL, 0, NULL, 155, 90);
INSERT INTO public.point_adjustment OVERRIDING SYSTEM VALUE VALUES (1, 2, 7, 2.5, 'Found a mistake in the handout', 6, '2026-12-21 14:26:51.094898+00', NULL);
INSERT INTO public.previewed_update VALUES (2, 5, '031b4ebdfb4bb7e6f1a5c6957645d915c12245520cafaf76ab2092beea06ae77', '\x504b0304140008080800000021280000000000000000000000000e00000061737369676e6d656e742e796d6c758d310e83300c45f79cc207a0150b4baec10942623516c14176e88272f71aa9aa58baf9bfef67376a053dcc3130a338cd42bcce182b27f530ba421b359b4efdb1e7d4dd4beab1ab77000f38396c7662094a5107d873508badaec8161beae5bf496929687525bec034f6bb1dabd8ffbf7aa69490eff6f065b62a0776f701504b0708ceedabfb7e000000c9000000504b0304140008080800000021280000000000000000000000000a00000068616e646f75742e6d64535608c94855284e4ecccb4b2de2b2294e2eca2c28b14bcc492d2ad130d4b4d1870a707145e764e665c76a6425962542c4ac208a8c3435b900504b0708a2879ae93900000045000000504b0304140008080800000021280000000000000000000000001600000068696464656e2f746f707365637265742d612e746e794b4fcccd4d54b0b25528c92f284e4d2e4a2de10200504b070879df410a1500000013000000504b0304140008080800000021280000000000000000000000001600000068696464656e2f746f707365637265742d622e746e794b49cd294954b0b25528c92f284e4d2e4a2de10200504b0708d575451e1500000013000000504b0304140008080800000021280000000000000000000000000b000000737461727465722f72756e5356d44fcaccd32fcee00200504b07081d9dfb040c0000000a000000504b0304140008080800000021280000000000000000000000000f00000076697369626c652f6f6e652e746e794bcc29c84854b0b25530e40200504b0708410ed31f0d0000000b000000504b0304140008080800000021280000000000000000000000001100000076697369626c652f74687265652e746e79ab50b0b25530e60200504b0708910e64800900000007000000504b0304140008080800000021280000000000000000000000000f00000076697369626c652f74776f2e746e794b4a2d4954b0b25530e20200504b070809de23fe0c0000000a000000504b0102140314000808080000002128ceedabfb7e000000c90000000e0000000000000000000000a4810000000061737369676e6d656e742e796d6c504b0102140314000808080000002128a2879ae939000000450000000a0000000000000000000000a481ba00000068616e646f75742e6d64504b010214031400080808000000212879df410a1500000013000000160000000000000000000000a4812b01000068696464656e2f746f707365637265742d612e746e79504b0102140314000808080000002128d575451e1500000013000000160000000000000000000000a4818401000068696464656e2f746f707365637265742d622e746e79504b01021403140008080800000021281d9dfb040c0000000a0000000b0000000000000000000000a481dd010000737461727465722f72756e504b0102140314000808080000002128410ed31f0d0000000b0000000f0000000000000000000000a4812202000076697369626c652f6f6e652e746e79504b0102140314000808080000002128910e64800900000007000000110000000000000000000000a4816c02000076697369626c652f74687265652e746e79504b010214031400080808000000212809de23fe0c0000000a0000000f0000000000000000000000a481b402000076697369626c652f74776f2e746e79504b05060000000008000800ee010000fd0200000000');
INSERT INTO public.regrade_request OVERRIDING SYSTEM VALUE VALUES (1, 3, 7, 'It is not tangled', '2026-12-21 14:26:50.975672+00', NULL, NULL, NULL, 'Design');
INSERT INTO public.repository_link OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, true, 'GITHUB', 'http://127.0.0.1:46325/private/c1', 'main', '', '3a495f251046a30953e2460de91332d86efb1211', 'f1cf987c85c8729481bf0f3b3bb61e282999bc92808c91accd1d094a987a6d8b162cd220b9cd56378d9c6b6f3c216c43ec2d597e20caaec34c03bb22ff58e716a3c71337fe3cb7f74ee8fd8a1f15', '95d775f3613d4e328bcb55f39930326346a2dc466cb7d8c6025abe4829df4aa381ed0cf43a12e115408bd6f8bc520df82dc667d20308e298cd19bb52b8a1c26d59bcf4d8dc984867beb87cfdecadd25c', '76f21f9f6fc9cb4b85e1710f1f8e9b69709aab61', '2026-12-21 14:26:42.284125+00', '2026-12-21 14:26:41.909312+00', NULL, '{3}', true, '', '2026-12-21 14:26:42.705795+00', NULL);
INSERT INTO public.rubric_criterion OVERRIDING SYSTEM VALUE VALUES (1, 2, 'Design', 10, true, false);
INSERT INTO public.rubric_criterion OVERRIDING SYSTEM VALUE VALUES (2, 2, 'Report', 10, false, false);
INSERT INTO public.rubric_criterion OVERRIDING SYSTEM VALUE VALUES (3, 2, 'Beyond', 5, false, true);
INSERT INTO public.rubric_item OVERRIDING SYSTEM VALUE VALUES (1, 1, 'Tangled', -4);
INSERT INTO public.rubric_item OVERRIDING SYSTEM VALUE VALUES (2, 1, 'Copied', -8);
INSERT INTO public.rubric_item OVERRIDING SYSTEM VALUE VALUES (3, 2, 'Clear', 7.5);
INSERT INTO public.rubric_item OVERRIDING SYSTEM VALUE VALUES (4, 3, 'Optimiser', 5);
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Running the hidden tests', '2026-12-21 14:26:43.292186+00', '2026-12-21 14:26:44.049872+00', '2026-12-21 14:26:44.227542+00', 100.00, 100.00, 50.00, 50.00, '....');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (2, 2, 2, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Running the hidden tests', '2026-12-21 14:26:48.997354+00', '2026-12-21 14:26:49.019437+00', '2026-12-21 14:26:49.15033+00', 75.00, 100.00, 25.00, 50.00, '.F..');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (3, 3, 2, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Running the hidden tests', '2026-12-21 14:26:49.729287+00', '2026-12-21 14:26:49.757489+00', '2026-12-21 14:26:50.039955+00', 75.00, 100.00, 50.00, 50.00, '..F.');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (4, 4, 3, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Running the hidden tests', '2026-12-21 14:26:53.431178+00', '2026-12-21 14:26:53.62843+00', '2026-12-21 14:26:54.543406+00', 15.00, 100.00, 15.00, 30.00, 'W.W.W');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (5, 5, 4, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Building', '2026-12-21 14:27:05.569247+00', '2026-12-21 14:27:05.599295+00', '2026-12-21 14:27:05.834659+00', 10.00, 10.00, 10.00, 10.00, '...');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (6, 6, 4, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Ran 1 of 3 visible tests', '2026-12-21 14:27:05.981295+00', '2026-12-21 14:27:06.027562+00', '2026-12-21 14:27:06.563233+00', 10.00, 10.00, 10.00, 10.00, '...');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (7, 7, 5, NULL, NULL, 'GRADED', 1, 0, NULL, 'vm-12044-59f3', 'Ran 1 of 3 visible tests', '2026-12-21 14:27:11.457119+00', '2026-12-21 14:27:11.467488+00', '2026-12-21 14:27:14.02503+00', 3.33, 10.00, 3.33, 10.00, '.WW');
INSERT INTO public.run OVERRIDING SYSTEM VALUE VALUES (8, 8, 5, NULL, NULL, 'QUEUED', 0, 0, NULL, NULL, '', '2026-12-21 14:27:15.299895+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.run_cause VALUES (4, 'tny ast chain', 'write 1 - 2 - 3
', 'ast: The left operand of this ''-'' should be ''1 - 2'', but yours is ''1''.', '+ and - group to the left', '\x7b2267726f7570223a22736861706573222c2274657374223a22636861696e222c2266696c65223a2264334a70644755674d534174494449674c53417a43673d3d222c22737464696e223a22227d');
INSERT INTO public.run_cost VALUES (6, 2);
INSERT INTO public.run_cost VALUES (5, 2);
INSERT INTO public.run_outcome VALUES (1, '\x7b2267726f757073223a5b7b226e616d65223a22626173696373222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f707365637265742d61222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a22746f707365637265742d62222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (2, '\x7b2267726f757073223a5b7b226e616d65223a22626173696373222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a226d616c666f726d6564222c226d657373616765223a224c696e652031206f6620796f7572206f757470757420282762657461203a3d203227292063616e6e6f7420626520726561642e204578706563746564204c494e453a434f4c204b494e44204c4558454d452c20737563682061732027313a36206964656e7469666965722078272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2262657461203a3d20325c6e222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a2262657461203a3d20325c6e222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a22596f7572206f7574707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a392c2274657874223a2262657461203a3d2032227d7d2c2273796d70746f6d223a226d616c666f726d65643a20227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f707365637265742d61222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a22746f707365637265742d62222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (3, '\x7b2267726f757073223a5b7b226e616d65223a22626173696373222c227068617365223a22746f6b656e73222c2268696464656e223a66616c73652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a226f6e65222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2274776f222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d2c7b226e616d65223a22636f726e657273222c227068617365223a22746f6b656e73222c2268696464656e223a747275652c22706f696e7473223a35302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22746f707365637265742d61222c2276657264696374223a226d616c666f726d6564222c226d657373616765223a224c696e652031206f6620796f7572206f757470757420282767616d6d61203a3d20746f7073656372657427292063616e6e6f7420626520726561642e204578706563746564204c494e453a434f4c204b494e44204c4558454d452c20737563682061732027313a36206964656e7469666965722078272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2267616d6d61203a3d20746f707365637265745c6e222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a2267616d6d61203a3d20746f707365637265745c6e222c22646966666572656e6365223a7b226b696e64223a22706c616365222c2263617074696f6e223a22596f7572206f7574707574222c2265786365727074223a7b226c696e65223a312c22636f6c756d6e223a312c226c656e677468223a31382c2274657874223a2267616d6d61203a3d20746f70736563726574227d7d2c2273796d70746f6d223a226d616c666f726d65643a20227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a22746f707365637265742d62222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (4, '\x7b2267726f757073223a5b7b226e616d65223a22736861706573222c227068617365223a22617374222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22636861696e222c2276657264696374223a2277726f6e67222c226d657373616765223a22546865206c656674206f706572616e64206f66207468697320272d272073686f756c64206265202778202d2035272c2062757420796f757273206973202778272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2278203a3d2032303b2077726974652078202d2035202d2033222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a227472656573222c2270617468223a5b2270726f6772616d222c227772697465222c222d225d2c226578706563746564223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a222d222c226d61726b6564223a747275652c226368696c6472656e223a5b7b226c6162656c223a2278222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2235222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c7b226c6162656c223a2233222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d2c2261637475616c223a7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2278222c226d61726b6564223a747275652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a222d222c226d61726b6564223a66616c73652c226368696c6472656e223a5b7b226c6162656c223a2235222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d2c7b226c6162656c223a2233222c226d61726b6564223a66616c73652c226368696c6472656e223a5b5d7d5d7d5d7d2c22736f75726365223a7b226c696e65223a312c22636f6c756d6e223a31362c226c656e677468223a352c2274657874223a2278203a3d2032303b2077726974652078202d2035202d2033227d7d2c2273796d70746f6d223a226265686176696f7572227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2263686f696365222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d2c7b226e616d65223a226f70656e222c227068617365223a22746d222c2268696464656e223a66616c73652c22706f696e7473223a32302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a22636861696e222c2276657264696374223a2277726f6e67222c226d657373616765223a224c696e652031206f66207468652070726f6772616d2773206f75747075742073686f756c6420626520273132272c2062757420697320273138272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2278203a3d2032303b2077726974652078202d2035202d2033222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a223132222c2261637475616c223a223138222c2264696666657273223a747275657d5d2c22736f75726365223a6e756c6c7d2c2273796d70746f6d223a226265686176696f7572227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2263686f696365222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d2c7b226e616d65223a22636c6f736564222c227068617365223a22746d222c2268696464656e223a747275652c22706f696e7473223a37302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2261222c2276657264696374223a2277726f6e67222c226d657373616765223a224c696e652031206f66207468652070726f6772616d2773206f75747075742073686f756c64206265202736272c20627574206973202738272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a22746f70736563726574203a3d20393b20777269746520746f70736563726574202d2032202d2031222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a2236222c2261637475616c223a2238222c2264696666657273223a747275657d5d2c22736f75726365223a6e756c6c7d2c2273796d70746f6d223a226265686176696f7572227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (5, '\x7b2267726f757073223a5b7b226e616d65223a22636f6465222c227068617365223a22746d222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a227031222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d2c7b226e616d65223a227032222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d2c7b226e616d65223a227033222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (6, '\x7b2267726f757073223a5b7b226e616d65223a22636f6465222c227068617365223a22746d222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a227031222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d2c7b226e616d65223a227032222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d2c7b226e616d65223a227033222c2276657264696374223a22706173736564222c226d657373616765223a224578656375746564203820696e737472756374696f6e732e20546865207265666572656e636520657865637574657320342e20466f722066756c6c206d61726b732c2065786563757465206174206d6f73742038302e222c22637265646974223a312e302c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a7b226f776e223a382c227265666572656e6365223a347d7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.run_outcome VALUES (7, '\x7b2267726f757073223a5b7b226e616d65223a22776f726473222c227068617365223a227368656c6c222c2268696464656e223a66616c73652c22706f696e7473223a31302c22616c6c4f724e6f7468696e67223a66616c73652c226361736573223a5b7b226e616d65223a2268656c6c6f222c2276657264696374223a22706173736564222c226d657373616765223a22222c22637265646974223a312c2265766964656e6365223a6e756c6c2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a227477696365222c2276657264696374223a2277726f6e67222c226d657373616765223a224c696e652031206f66207468652070726f6772616d2773206f75747075742073686f756c6420626520276f6e65272c20627574206973202768656c6c6f272e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a22736179206f6e655c6e7361792074776f5c6e222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a7b226b696e64223a226c696e6573222c22726f7773223a5b7b226578706563746564223a226f6e65222c2261637475616c223a2268656c6c6f222c2264696666657273223a747275657d2c7b226578706563746564223a2274776f222c2261637475616c223a6e756c6c2c2264696666657273223a747275657d5d2c22736f75726365223a6e756c6c7d2c2273796d70746f6d223a226265686176696f7572227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d2c7b226e616d65223a2277726f6e67222c2276657264696374223a2277726f6e67222c226d657373616765223a22596f75206163636570746564207468697320696e7075742c20627574206974206d7573742062652072656a65637465642e222c22637265646974223a302c2265766964656e6365223a7b22696e707574223a2273686f75745c6e222c22737464696e223a22222c227374646f7574223a22222c22737464657272223a22222c22646966666572656e6365223a6e756c6c2c2273796d70746f6d223a2277726f6e673a206d6973736564227d2c22736872756e6b223a6e756c6c2c22636f7374223a6e756c6c7d5d7d5d2c226275696c644c6f67223a22222c22616476696365223a5b5d2c22646961676e6f736973223a7b2262756773223a5b5d2c226665617475726573223a5b5d2c226669786564223a5b5d2c22636f6d7061726573576974684c617374223a66616c73657d7d');
INSERT INTO public.scheduled_tasks VALUES ('grade', '8', NULL, '2026-12-21 14:27:15.305799+00', false, NULL, NULL, NULL, NULL, NULL, 1, 90);
INSERT INTO public.score_override OVERRIDING SYSTEM VALUE VALUES (1, 2, 11, 42, 120.00, 'Oral exam', 6, '2026-12-21 14:26:51.235407+00');
INSERT INTO public.similar_omission VALUES (2, 3, 'Not compared (downloaded packages): ''node_modules/a.c''.');
INSERT INTO public.similar_pair VALUES (2, 3, '1', 1, 1, '{"source":0.4545,"emitted":0.0,"bugs":0.0,"programs":[],"sharedBugs":[]}');
INSERT INTO public.similar_pair VALUES (2, 2, '3', 3, NULL, '{"source":1.0,"emitted":0.0,"bugs":0.0,"programs":[],"sharedBugs":[]}');
INSERT INTO public.similar_pair VALUES (2, 2, '1', 1, 1, '{"source":0.4545,"emitted":0.0,"bugs":0.0,"programs":[],"sharedBugs":[]}');
INSERT INTO public.similar_review OVERRIDING SYSTEM VALUE VALUES (1, 2, 2, '3', 3, false, 'Ask both of them', 6, '2026-12-21 14:26:52.504759+00');
INSERT INTO public.similar_search VALUES (2, 1, 'DONE', 0, '', '2026-12-21 14:26:52.147585+00', 2, '{0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1}', '\x0000010000000d0936db1800');
INSERT INTO public.similar_search VALUES (4, 2, 'DONE', 0, '', '2026-12-21 14:27:08.46908+00', 2, '{1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0}', '\x00000100');
INSERT INTO public.similar_source OVERRIDING SYSTEM VALUE VALUES (1, 2, 'c1/scanner', false, NULL, 1);
INSERT INTO public.similar_source OVERRIDING SYSTEM VALUE VALUES (2, 2, 'Library', true, '\x504b030414000808080000002128000000000000000000000000060000006c6973742e63cbcc2b5148cb2c2a2ed1c804b2b472328b4b3415aa158a524b4a8bf21440dc6883586b855a2e00504b07089412520a2700000029000000504b01021403140008080800000021289412520a2700000029000000060000000000000000000000a481000000006c6973742e63504b05060000000001000100340000005b0000000000', NULL);
INSERT INTO public.standing_extension OVERRIDING SYSTEM VALUE VALUES (1, 2, 8, 48, 'Agreed with the faculty', 6, '2026-12-21 14:26:51.199482+00');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, false, '2026-12-21 14:26:42.666689+00', 'push of 76f21f9f6fc9cb4b85e1710f1f8e9b69709aab61 to http://127.0.0.1:46325/private/c1', '2949f7cdcf9e3ed634e639aa2920f08a1aad5d79f99bc6eb7e4ca1a188555897', NULL, 1, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (2, 2, 8, false, '2026-12-21 14:26:48.902534+00', 'git push of 1eec8e87e07d2c4dec9fbe6ba891c71c2c728db1', '74c7cae07276fe91e6397f4ee7fb7aa4146531a4e1017e5426957c1cdadff7cf', NULL, 2, '{"The link ''notes'' is left out: it points outside the folder, to ''../notes''."}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (3, 2, 7, false, '2026-12-21 14:26:49.723049+00', 'upload', '90960132b55dc01ead95074b533379c2afa905295c69cf8313753a395fe1a0a3', NULL, 3, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (4, 3, 7, false, '2026-12-21 14:26:53.415612+00', 'upload', 'a1214777431ec09a28a595e9a015283cd50c835a06482bbbbcc56214a62572b1', NULL, 4, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (5, 4, 7, false, '2026-12-21 14:27:05.566109+00', 'upload', 'a2059c6639b17dacdf1ba5b05dc892e5de1b85688ccb63a8c8234e5972692021', NULL, 5, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (6, 4, 8, false, '2026-12-21 14:27:05.977973+00', 'upload', '1f7236429ead7c3b2743b8c3929ca80b49a94e5f8ee3cc2a0239f3148141d8fc', NULL, 6, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (7, 5, 7, false, '2026-12-21 14:27:11.353703+00', 'upload', '27cb72cf8549a7a8d260f3eccb3b2b2e3dbb30716ccdce2352d63228b834a14c', NULL, 7, '{}');
INSERT INTO public.submission OVERRIDING SYSTEM VALUE VALUES (8, 5, 8, false, '2026-12-21 14:27:15.298087+00', 'upload', 'b81d1b675de8fc8995b4e5d8645f5f602fee29833791132f01afb7df47aa8432', NULL, 8, '{}');
INSERT INTO public.submission_member VALUES (1, 3);
INSERT INTO public.submission_member VALUES (2, 8);
INSERT INTO public.submission_member VALUES (3, 7);
INSERT INTO public.submission_member VALUES (4, 7);
INSERT INTO public.submission_member VALUES (5, 7);
INSERT INTO public.submission_member VALUES (6, 8);
INSERT INTO public.submission_member VALUES (7, 7);
INSERT INTO public.submission_member VALUES (8, 8);
INSERT INTO public.team_member VALUES (2, 10, 'team-1', '6e8a83d5caff');
INSERT INTO public.tournament VALUES (4, 'code', 2, 5, '2999-01-01 00:00:00+00', 2, 0, 5, true, 0, '');
INSERT INTO public.tournament_result VALUES (1, 5, 'PASSED', 0);
INSERT INTO public.tournament_result VALUES (1, 6, 'WRONG', -406349635);
INSERT INTO public.tournament_test OVERRIDING SYSTEM VALUE VALUES (2, 4, 8, '\x77726974650a', '\x', '2026-12-21 14:27:08.680232+00', 'INVALID', 1, 'The reference rejects this test, and only valid programs are accepted. input.tny:1:6: syntax error: expected an expression, but found the end of the file [unexpected-token]', 'The reference rejects this test, and only valid programs are accepted. input.tny:1:6: syntax error: expected an expression, but found the end of the file [unexpected-token]', NULL, NULL, '{}', false, 0, 0, false);
INSERT INTO public.tournament_test OVERRIDING SYSTEM VALUE VALUES (1, 4, 7, '\x77726974652035300a', '\x', '2026-12-21 14:27:08.625636+00', 'VALID', 1, '', '', 4, '\x7b22616e73776572223a7b22737461747573223a22444f4e45222c226f7574223a2235305c6e222c22657272223a22222c2265786974223a307d2c22636f7374223a342c22636f7374556e6368616e676564223a302c226572726f724c696e6573223a5b5d2c22646961676e6f7374696373223a5b5d7d', '{}', false, 1, 1, false);
INSERT INTO public.tournament_test OVERRIDING SYSTEM VALUE VALUES (3, 4, 7, '\x77726974652036300a', '\x', '2026-12-21 14:27:15.363793+00', 'CHECKING', 0, '', '', NULL, NULL, '{}', false, 0, 0, false);
SELECT pg_catalog.setval('public.account_id_seq', 15, true);
SELECT pg_catalog.setval('public.api_token_id_seq', 12, true);
SELECT pg_catalog.setval('public.assignment_id_seq', 5, true);
SELECT pg_catalog.setval('public.assignment_version_id_seq', 5, true);
SELECT pg_catalog.setval('public.audit_entry_id_seq', 42, true);
SELECT pg_catalog.setval('public.course_id_seq', 2, true);
SELECT pg_catalog.setval('public.delivery_id_seq', 1, true);
SELECT pg_catalog.setval('public.extension_id_seq', 1, true);
SELECT pg_catalog.setval('public.hosted_repository_id_seq', 2, true);
SELECT pg_catalog.setval('public.line_comment_id_seq', 1, true);
SELECT pg_catalog.setval('public.lti_platform_id_seq', 1, true);
SELECT pg_catalog.setval('public.mail_id_seq', 1, true);
SELECT pg_catalog.setval('public.notice_id_seq', 7, true);
SELECT pg_catalog.setval('public.point_adjustment_id_seq', 1, true);
SELECT pg_catalog.setval('public.regrade_id_seq', 1, false);
SELECT pg_catalog.setval('public.regrade_request_id_seq', 1, true);
SELECT pg_catalog.setval('public.repository_link_id_seq', 1, true);
SELECT pg_catalog.setval('public.rubric_criterion_id_seq', 3, true);
SELECT pg_catalog.setval('public.rubric_item_id_seq', 4, true);
SELECT pg_catalog.setval('public.run_id_seq', 8, true);
SELECT pg_catalog.setval('public.score_override_id_seq', 1, true);
SELECT pg_catalog.setval('public.similar_review_id_seq', 1, true);
SELECT pg_catalog.setval('public.similar_search_ticket_seq', 2, true);
SELECT pg_catalog.setval('public.similar_source_id_seq', 2, true);
SELECT pg_catalog.setval('public.standing_extension_id_seq', 1, true);
SELECT pg_catalog.setval('public.submission_id_seq', 8, true);
SELECT pg_catalog.setval('public.tournament_test_id_seq', 3, true);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_campus_id_key UNIQUE (campus_id);
ALTER TABLE ONLY public.account_merge
    ADD CONSTRAINT account_merge_pkey PRIMARY KEY (course_id, from_id);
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
ALTER TABLE ONLY public.background_tasks
    ADD CONSTRAINT background_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.bug_note
    ADD CONSTRAINT bug_note_pkey PRIMARY KEY (course_id, bug);
ALTER TABLE ONLY public.course
    ADD CONSTRAINT course_name_key UNIQUE (name);
ALTER TABLE ONLY public.course
    ADD CONSTRAINT course_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.course_stamp
    ADD CONSTRAINT course_stamp_pkey PRIMARY KEY (course_id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.diagnosis
    ADD CONSTRAINT diagnosis_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY public.diagnosis_tasks
    ADD CONSTRAINT diagnosis_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.emitted_code
    ADD CONSTRAINT emitted_code_pkey PRIMARY KEY (submission_id, version_id);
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
ALTER TABLE ONLY public.forge_caller
    ADD CONSTRAINT forge_caller_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.forge_tasks
    ADD CONSTRAINT forge_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.grade_seen
    ADD CONSTRAINT grade_seen_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.hosted_repository
    ADD CONSTRAINT hosted_repository_assignment_id_folder_key UNIQUE (assignment_id, folder);
ALTER TABLE ONLY public.hosted_repository
    ADD CONSTRAINT hosted_repository_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.leaderboard
    ADD CONSTRAINT leaderboard_pkey PRIMARY KEY (assignment_id);
ALTER TABLE ONLY public.line_comment
    ADD CONSTRAINT line_comment_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lti_connection
    ADD CONSTRAINT lti_connection_pkey PRIMARY KEY (course_id);
ALTER TABLE ONLY public.lti_connection
    ADD CONSTRAINT lti_connection_platform_id_deployment_context_key UNIQUE (platform_id, deployment, context);
ALTER TABLE ONLY public.lti_invitation
    ADD CONSTRAINT lti_invitation_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.lti_key
    ADD CONSTRAINT lti_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lti_line_item
    ADD CONSTRAINT lti_line_item_pkey PRIMARY KEY (assignment_id);
ALTER TABLE ONLY public.lti_login
    ADD CONSTRAINT lti_login_pkey PRIMARY KEY (state_hash);
ALTER TABLE ONLY public.lti_platform
    ADD CONSTRAINT lti_platform_issuer_client_id_key UNIQUE (issuer, client_id);
ALTER TABLE ONLY public.lti_platform
    ADD CONSTRAINT lti_platform_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lti_score
    ADD CONSTRAINT lti_score_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.lti_tasks
    ADD CONSTRAINT lti_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.lti_tie
    ADD CONSTRAINT lti_tie_course_id_platform_id_account_id_key UNIQUE (course_id, platform_id, account_id);
ALTER TABLE ONLY public.lti_tie
    ADD CONSTRAINT lti_tie_pkey PRIMARY KEY (platform_id, subject, course_id);
ALTER TABLE ONLY public.mail
    ADD CONSTRAINT mail_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.marking
    ADD CONSTRAINT marking_pkey PRIMARY KEY (submission_id);
ALTER TABLE ONLY public.marking_share
    ADD CONSTRAINT marking_share_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.notice
    ADD CONSTRAINT notice_account_id_course_id_occasion_key UNIQUE (account_id, course_id, occasion);
ALTER TABLE ONLY public.notice
    ADD CONSTRAINT notice_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.notice_tasks
    ADD CONSTRAINT notice_tasks_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.point_adjustment
    ADD CONSTRAINT point_adjustment_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.previewed_update
    ADD CONSTRAINT previewed_update_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.regrade
    ADD CONSTRAINT regrade_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.regrade_request
    ADD CONSTRAINT regrade_request_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_hook_key UNIQUE (hook);
ALTER TABLE ONLY public.repository_link
    ADD CONSTRAINT repository_link_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rubric_criterion
    ADD CONSTRAINT rubric_criterion_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rubric_item
    ADD CONSTRAINT rubric_item_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run_cost
    ADD CONSTRAINT run_cost_pkey PRIMARY KEY (run_id);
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
ALTER TABLE ONLY public.similar_pair
    ADD CONSTRAINT similar_pair_pkey PRIMARY KEY (first_id, other);
ALTER TABLE ONLY public.similar_review
    ADD CONSTRAINT similar_review_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.similar_search
    ADD CONSTRAINT similar_search_pkey PRIMARY KEY (assignment_id);
ALTER TABLE ONLY public.similar_search
    ADD CONSTRAINT similar_search_ticket_key UNIQUE (ticket);
ALTER TABLE ONLY public.similar_source
    ADD CONSTRAINT similar_source_assignment_id_name_key UNIQUE (assignment_id, name);
ALTER TABLE ONLY public.similar_source
    ADD CONSTRAINT similar_source_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.spring_session_attributes
    ADD CONSTRAINT spring_session_attributes_pkey PRIMARY KEY (session_primary_id, attribute_name);
ALTER TABLE ONLY public.spring_session
    ADD CONSTRAINT spring_session_pkey PRIMARY KEY (primary_id);
ALTER TABLE ONLY public.spring_session
    ADD CONSTRAINT spring_session_session_id_key UNIQUE (session_id);
ALTER TABLE ONLY public.standing_extension
    ADD CONSTRAINT standing_extension_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.submission_member
    ADD CONSTRAINT submission_member_pkey PRIMARY KEY (submission_id, account_id);
ALTER TABLE ONLY public.submission
    ADD CONSTRAINT submission_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.team_member
    ADD CONSTRAINT team_member_pkey PRIMARY KEY (assignment_id, account_id);
ALTER TABLE ONLY public.tournament
    ADD CONSTRAINT tournament_pkey PRIMARY KEY (assignment_id);
ALTER TABLE ONLY public.tournament_result
    ADD CONSTRAINT tournament_result_pkey PRIMARY KEY (submission_id, test_id);
ALTER TABLE ONLY public.tournament_test
    ADD CONSTRAINT tournament_test_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.worker
    ADD CONSTRAINT worker_pkey PRIMARY KEY (name);
CREATE INDEX api_token_account_id_idx ON public.api_token USING btree (account_id);
CREATE INDEX audit_entry_course_id_id_idx ON public.audit_entry USING btree (course_id, id);
CREATE INDEX background_tasks_last_heartbeat_idx ON public.background_tasks USING btree (last_heartbeat);
CREATE INDEX background_tasks_priority_execution_time_idx ON public.background_tasks USING btree (priority DESC, execution_time);
CREATE INDEX delivery_link_id_arrived_at_idx ON public.delivery USING btree (link_id, arrived_at);
CREATE INDEX diagnosis_tasks_last_heartbeat_idx ON public.diagnosis_tasks USING btree (last_heartbeat);
CREATE INDEX diagnosis_tasks_priority_execution_time_idx ON public.diagnosis_tasks USING btree (priority DESC, execution_time);
CREATE INDEX enrolment_account_id_idx ON public.enrolment USING btree (account_id);
CREATE INDEX extension_assignment_id_account_id_idx ON public.extension USING btree (assignment_id, account_id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX forge_tasks_last_heartbeat_idx ON public.forge_tasks USING btree (last_heartbeat);
CREATE INDEX forge_tasks_priority_execution_time_idx ON public.forge_tasks USING btree (priority DESC, execution_time);
CREATE INDEX hosted_repository_assignment_id_members_idx ON public.hosted_repository USING btree (assignment_id, members);
CREATE INDEX line_comment_submission_id_idx ON public.line_comment USING btree (submission_id);
CREATE INDEX login_attempt_at_idx ON public.login_attempt USING btree (at);
CREATE INDEX login_attempt_username_idx ON public.login_attempt USING btree (username);
CREATE INDEX lti_login_expires_at_idx ON public.lti_login USING btree (expires_at);
CREATE INDEX lti_tasks_last_heartbeat_idx ON public.lti_tasks USING btree (last_heartbeat);
CREATE INDEX lti_tasks_priority_execution_time_idx ON public.lti_tasks USING btree (priority DESC, execution_time);
CREATE INDEX lti_tie_account_id_idx ON public.lti_tie USING btree (account_id);
CREATE INDEX mail_account_id_idx ON public.mail USING btree (account_id);
CREATE INDEX mail_next_try_idx ON public.mail USING btree (next_try) WHERE (next_try IS NOT NULL);
CREATE INDEX notice_tasks_last_heartbeat_idx ON public.notice_tasks USING btree (last_heartbeat);
CREATE INDEX notice_tasks_priority_execution_time_idx ON public.notice_tasks USING btree (priority DESC, execution_time);
CREATE UNIQUE INDEX one_open_regrade ON public.regrade USING btree (assignment_id) WHERE (state = 'OPEN'::text);
CREATE UNIQUE INDEX one_open_request ON public.regrade_request USING btree (submission_id, topic) WHERE (answer IS NULL);
CREATE INDEX point_adjustment_assignment_id_account_id_idx ON public.point_adjustment USING btree (assignment_id, account_id);
CREATE INDEX regrade_request_submission_id_idx ON public.regrade_request USING btree (submission_id);
CREATE INDEX repository_link_assignment_id_account_id_idx ON public.repository_link USING btree (assignment_id, account_id);
CREATE INDEX rubric_criterion_assignment_id_idx ON public.rubric_criterion USING btree (assignment_id);
CREATE INDEX rubric_item_criterion_id_idx ON public.rubric_item USING btree (criterion_id);
CREATE INDEX run_cause_run_id_idx ON public.run_cause USING btree (run_id);
CREATE INDEX run_replaced_id_idx ON public.run USING btree (replaced_id) WHERE (replaced_id IS NOT NULL);
CREATE INDEX run_submission_id_idx ON public.run USING btree (submission_id);
CREATE INDEX scheduled_tasks_last_heartbeat_idx ON public.scheduled_tasks USING btree (last_heartbeat);
CREATE INDEX scheduled_tasks_priority_execution_time_idx ON public.scheduled_tasks USING btree (priority DESC, execution_time);
CREATE INDEX score_override_assignment_id_account_id_idx ON public.score_override USING btree (assignment_id, account_id);
CREATE INDEX similar_omission_assignment_id_idx ON public.similar_omission USING btree (assignment_id);
CREATE INDEX similar_pair_assignment_id_idx ON public.similar_pair USING btree (assignment_id);
CREATE INDEX similar_pair_second_id_idx ON public.similar_pair USING btree (second_id);
CREATE INDEX similar_review_assignment_id_idx ON public.similar_review USING btree (assignment_id);
CREATE INDEX spring_session_expiry_time_idx ON public.spring_session USING btree (expiry_time);
CREATE INDEX spring_session_principal_name_idx ON public.spring_session USING btree (principal_name);
CREATE INDEX standing_extension_course_id_account_id_idx ON public.standing_extension USING btree (course_id, account_id);
CREATE INDEX submission_assignment_id_idx ON public.submission USING btree (assignment_id);
CREATE INDEX submission_member_account_id_idx ON public.submission_member USING btree (account_id);
CREATE INDEX submission_run_id_idx ON public.submission USING btree (run_id);
CREATE INDEX tournament_result_test_id_idx ON public.tournament_result USING btree (test_id);
CREATE INDEX tournament_test_assignment_id_author_id_idx ON public.tournament_test USING btree (assignment_id, author_id);
CREATE INDEX unfinished_runs ON public.run USING btree (status) WHERE (status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'GRADER_FAILED'::text]));
ALTER TABLE ONLY public.account_merge
    ADD CONSTRAINT account_merge_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.account_merge
    ADD CONSTRAINT account_merge_from_id_fkey FOREIGN KEY (from_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.account_merge
    ADD CONSTRAINT account_merge_into_id_fkey FOREIGN KEY (into_id) REFERENCES public.account(id);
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
ALTER TABLE ONLY public.bug_note
    ADD CONSTRAINT bug_note_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.course_stamp
    ADD CONSTRAINT course_stamp_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_link_id_fkey FOREIGN KEY (link_id) REFERENCES public.repository_link(id);
ALTER TABLE ONLY public.delivery
    ADD CONSTRAINT delivery_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.diagnosis
    ADD CONSTRAINT diagnosis_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.emitted_code
    ADD CONSTRAINT emitted_code_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.emitted_code
    ADD CONSTRAINT emitted_code_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.assignment_version(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.grade_seen
    ADD CONSTRAINT grade_seen_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.grade_seen
    ADD CONSTRAINT grade_seen_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.hosted_repository
    ADD CONSTRAINT hosted_repository_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.leaderboard
    ADD CONSTRAINT leaderboard_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.line_comment
    ADD CONSTRAINT line_comment_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.line_comment
    ADD CONSTRAINT line_comment_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.lti_connection
    ADD CONSTRAINT lti_connection_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.lti_connection
    ADD CONSTRAINT lti_connection_platform_id_fkey FOREIGN KEY (platform_id) REFERENCES public.lti_platform(id);
ALTER TABLE ONLY public.lti_line_item
    ADD CONSTRAINT lti_line_item_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.lti_line_item
    ADD CONSTRAINT lti_line_item_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.lti_connection(course_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.lti_login
    ADD CONSTRAINT lti_login_platform_id_fkey FOREIGN KEY (platform_id) REFERENCES public.lti_platform(id);
ALTER TABLE ONLY public.lti_score
    ADD CONSTRAINT lti_score_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.lti_score
    ADD CONSTRAINT lti_score_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.lti_line_item(assignment_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.lti_tie
    ADD CONSTRAINT lti_tie_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.lti_tie
    ADD CONSTRAINT lti_tie_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.lti_tie
    ADD CONSTRAINT lti_tie_platform_id_fkey FOREIGN KEY (platform_id) REFERENCES public.lti_platform(id);
ALTER TABLE ONLY public.mail
    ADD CONSTRAINT mail_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.mail
    ADD CONSTRAINT mail_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.marking
    ADD CONSTRAINT marking_marker_id_fkey FOREIGN KEY (marker_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.marking_share
    ADD CONSTRAINT marking_share_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.marking_share
    ADD CONSTRAINT marking_share_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.marking_share
    ADD CONSTRAINT marking_share_marker_id_fkey FOREIGN KEY (marker_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.marking
    ADD CONSTRAINT marking_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id);
ALTER TABLE ONLY public.notice
    ADD CONSTRAINT notice_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.notice
    ADD CONSTRAINT notice_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.point_adjustment
    ADD CONSTRAINT point_adjustment_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.point_adjustment
    ADD CONSTRAINT point_adjustment_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.point_adjustment
    ADD CONSTRAINT point_adjustment_set_by_fkey FOREIGN KEY (set_by) REFERENCES public.account(id);
ALTER TABLE ONLY public.previewed_update
    ADD CONSTRAINT previewed_update_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.previewed_update
    ADD CONSTRAINT previewed_update_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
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
ALTER TABLE ONLY public.rubric_criterion
    ADD CONSTRAINT rubric_criterion_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id);
ALTER TABLE ONLY public.rubric_item
    ADD CONSTRAINT rubric_item_criterion_id_fkey FOREIGN KEY (criterion_id) REFERENCES public.rubric_criterion(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.run_cause
    ADD CONSTRAINT run_cause_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.run_cost
    ADD CONSTRAINT run_cost_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.similar_omission
    ADD CONSTRAINT similar_omission_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_omission
    ADD CONSTRAINT similar_omission_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_pair
    ADD CONSTRAINT similar_pair_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_pair
    ADD CONSTRAINT similar_pair_first_id_fkey FOREIGN KEY (first_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_pair
    ADD CONSTRAINT similar_pair_second_id_fkey FOREIGN KEY (second_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_pair
    ADD CONSTRAINT similar_pair_source_id_fkey FOREIGN KEY (source_id) REFERENCES public.similar_source(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_review
    ADD CONSTRAINT similar_review_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_review
    ADD CONSTRAINT similar_review_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.account(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.similar_review
    ADD CONSTRAINT similar_review_first_id_fkey FOREIGN KEY (first_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_review
    ADD CONSTRAINT similar_review_second_id_fkey FOREIGN KEY (second_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_search
    ADD CONSTRAINT similar_search_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_source
    ADD CONSTRAINT similar_source_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.similar_source
    ADD CONSTRAINT similar_source_earlier_id_fkey FOREIGN KEY (earlier_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.spring_session_attributes
    ADD CONSTRAINT spring_session_attributes_session_primary_id_fkey FOREIGN KEY (session_primary_id) REFERENCES public.spring_session(primary_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.standing_extension
    ADD CONSTRAINT standing_extension_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id);
ALTER TABLE ONLY public.standing_extension
    ADD CONSTRAINT standing_extension_course_id_fkey FOREIGN KEY (course_id) REFERENCES public.course(id);
ALTER TABLE ONLY public.standing_extension
    ADD CONSTRAINT standing_extension_set_by_fkey FOREIGN KEY (set_by) REFERENCES public.account(id);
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
ALTER TABLE ONLY public.tournament
    ADD CONSTRAINT tournament_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.assignment(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tournament_result
    ADD CONSTRAINT tournament_result_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES public.submission(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tournament_result
    ADD CONSTRAINT tournament_result_test_id_fkey FOREIGN KEY (test_id) REFERENCES public.tournament_test(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tournament_test
    ADD CONSTRAINT tournament_test_assignment_id_fkey FOREIGN KEY (assignment_id) REFERENCES public.tournament(assignment_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tournament_test
    ADD CONSTRAINT tournament_test_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.account(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tournament_test
    ADD CONSTRAINT tournament_test_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.assignment_version(id) ON DELETE CASCADE;
