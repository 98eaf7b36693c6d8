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
CREATE SCHEMA pgboss;
CREATE TYPE pgboss.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);
CREATE FUNCTION pgboss.create_queue(queue_name text, options json) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      table_name varchar := 'j' || encode(sha224(queue_name::bytea), 'hex');
      queue_created_on timestamptz;
    BEGIN
      WITH q as (
      INSERT INTO pgboss.queue (
        name,
        policy,
        retry_limit,
        retry_delay,
        retry_backoff,
        expire_seconds,
        retention_minutes,
        dead_letter,
        partition_name
      )
      VALUES (
        queue_name,
        options->>'policy',
        (options->>'retryLimit')::int,
        (options->>'retryDelay')::int,
        (options->>'retryBackoff')::bool,
        (options->>'expireInSeconds')::int,
        (options->>'retentionMinutes')::int,
        options->>'deadLetter',
        table_name
      )
      ON CONFLICT DO NOTHING
      RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;
      IF queue_created_on IS NULL THEN
        RETURN;
      END IF;
      EXECUTE format('CREATE TABLE pgboss.%I (LIKE pgboss.job INCLUDING DEFAULTS)', table_name);
      EXECUTE format('ALTER TABLE pgboss.%1$I ADD PRIMARY KEY (name, id)', table_name);
      EXECUTE format('ALTER TABLE pgboss.%1$I ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('ALTER TABLE pgboss.%1$I ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i1 ON pgboss.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''created'' AND policy = ''short''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i2 ON pgboss.%1$I (name, COALESCE(singleton_key, '''')) WHERE state = ''active'' AND policy = ''singleton''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i3 ON pgboss.%1$I (name, state, COALESCE(singleton_key, '''')) WHERE state <= ''active'' AND policy = ''stately''', table_name);
      EXECUTE format('CREATE UNIQUE INDEX %1$s_i4 ON pgboss.%1$I (name, singleton_on, COALESCE(singleton_key, '''')) WHERE state <> ''cancelled'' AND singleton_on IS NOT NULL', table_name);
      EXECUTE format('CREATE INDEX %1$s_i5 ON pgboss.%1$I (name, start_after) INCLUDE (priority, created_on, id) WHERE state < ''active''', table_name);
      EXECUTE format('ALTER TABLE pgboss.%I ADD CONSTRAINT cjc CHECK (name=%L)', table_name, queue_name);
      EXECUTE format('ALTER TABLE pgboss.job ATTACH PARTITION pgboss.%I FOR VALUES IN (%L)', table_name, queue_name);
    END;
    $_$;
CREATE FUNCTION pgboss.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      table_name varchar;
    BEGIN
      WITH deleted as (
        DELETE FROM pgboss.queue
        WHERE name = queue_name
        RETURNING partition_name
      )
      SELECT partition_name from deleted INTO table_name;
      EXECUTE format('DROP TABLE IF EXISTS pgboss.%I', table_name);
    END;
    $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE pgboss.archive (
    id uuid NOT NULL,
    name text NOT NULL,
    priority integer NOT NULL,
    data jsonb,
    state pgboss.job_state NOT NULL,
    retry_limit integer NOT NULL,
    retry_count integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    start_after timestamp with time zone NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval NOT NULL,
    created_on timestamp with time zone NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    archived_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE pgboss.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text
)
PARTITION BY LIST (name);
CREATE TABLE pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'poll-claims'::text))
);
CREATE TABLE pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'expire-claim-histories'::text))
);
CREATE TABLE pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'deliver-event'::text))
);
CREATE TABLE pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'read-webhook'::text))
);
CREATE TABLE pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = '__pgboss__send-it'::text))
);
CREATE TABLE pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'expire-support-records'::text))
);
CREATE TABLE pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'ask-provider'::text))
);
CREATE TABLE pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    singleton_key text,
    singleton_on timestamp without time zone,
    expire_in interval DEFAULT '00:15:00'::interval NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '14 days'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    CONSTRAINT cjc CHECK ((name = 'expire-commands'::text))
);
CREATE TABLE pgboss.queue (
    name text NOT NULL,
    policy text,
    retry_limit integer,
    retry_delay integer,
    retry_backoff boolean,
    expire_seconds integer,
    retention_minutes integer,
    dead_letter text,
    partition_name text,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE pgboss.schedule (
    name text NOT NULL,
    cron text NOT NULL,
    timezone text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE pgboss.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE pgboss.version (
    version integer NOT NULL,
    maintained_on timestamp with time zone,
    cron_on timestamp with time zone,
    monitored_on timestamp with time zone
);
CREATE TABLE public.audit (
    seq bigint NOT NULL,
    action text NOT NULL,
    actor text NOT NULL,
    subject_id text NOT NULL,
    details bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.audit ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.claim_histories (
    id text NOT NULL,
    customer_id text,
    record bytea,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.claim_history_holders (
    policy_id text NOT NULL,
    tax_id_digest text NOT NULL
);
CREATE TABLE public.claim_history_status (
    mode text NOT NULL,
    open boolean NOT NULL
);
CREATE TABLE public.commands (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    kind text NOT NULL,
    provider text NOT NULL,
    caller text NOT NULL,
    owner text,
    idempotency_key text NOT NULL,
    key_released boolean DEFAULT false NOT NULL,
    fingerprint text NOT NULL,
    subject_id text,
    parent_id text,
    lock text,
    status text NOT NULL,
    instance integer NOT NULL,
    payload bytea,
    outcome bytea,
    ask_after timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    settled_at timestamp with time zone,
    CONSTRAINT commands_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'SUCCEEDED'::text, 'FAILED'::text, 'UNKNOWN'::text])))
);
ALTER TABLE public.commands ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.commands_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.documents (
    id text NOT NULL,
    subject_id text NOT NULL,
    seq bigint NOT NULL,
    record bytea NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.documents ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE public.documents ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.documents_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.events (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    "position" bigint,
    type text NOT NULL,
    provider text NOT NULL,
    subject_id text NOT NULL,
    policy_id text,
    owner text,
    once_key text,
    occurred_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.events ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.events_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE public.kysely_migration_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.ledger (
    singleton boolean DEFAULT true NOT NULL,
    purpose text NOT NULL,
    data_key bytea NOT NULL,
    CONSTRAINT ledger_singleton_check CHECK (singleton)
);
CREATE TABLE public.policies (
    id text NOT NULL,
    seq bigint NOT NULL,
    provider text NOT NULL,
    product_id text,
    quote_id text,
    owner text,
    status text NOT NULL,
    end_date date,
    record bytea NOT NULL,
    revision integer DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.policies ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.policies_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.portal_calls (
    seq bigint NOT NULL,
    id uuid NOT NULL,
    operation text NOT NULL,
    purpose text NOT NULL,
    claim_id text,
    trace_id text,
    record bytea NOT NULL,
    sent_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE public.portal_calls ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.portal_calls_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.portal_turns (
    task text NOT NULL,
    next_at timestamp with time zone NOT NULL
);
CREATE TABLE public.quotes (
    id text NOT NULL,
    seq bigint NOT NULL,
    provider text NOT NULL,
    product_id text,
    owner text,
    record bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.quotes ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.quotes_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    provider text NOT NULL,
    body bytea NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 FOR VALUES IN ('poll-claims');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed FOR VALUES IN ('expire-claim-histories');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 FOR VALUES IN ('deliver-event');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 FOR VALUES IN ('read-webhook');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 FOR VALUES IN ('__pgboss__send-it');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 FOR VALUES IN ('expire-support-records');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 FOR VALUES IN ('ask-provider');
ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb FOR VALUES IN ('expire-commands');
INSERT INTO pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 VALUES ('81e58813-7c21-482c-af41-1e4a7ac59a3f', 'ask-provider', 0, '{"commandId": "09f40c65-e449-4a70-9c47-f53bb3b988d4"}', 'completed', 0, 0, 1, true, '2026-12-20 13:58:50.550275+00', '2026-12-20 13:58:51.051577+00', NULL, NULL, '00:03:00', '2026-12-20 13:58:50.550275+00', '2026-12-20 13:58:51.059651+00', '2027-01-03 13:58:50.550275+00', NULL, NULL, 'standard');
INSERT INTO pgboss.queue VALUES ('__pgboss__send-it', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3', '2026-12-20 13:58:47.128241+00', '2026-12-20 13:58:47.128241+00');
INSERT INTO pgboss.queue VALUES ('expire-claim-histories', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed', '2026-12-20 13:58:47.18284+00', '2026-12-20 13:58:47.18284+00');
INSERT INTO pgboss.queue VALUES ('expire-support-records', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0', '2026-12-20 13:58:47.261037+00', '2026-12-20 13:58:47.261037+00');
INSERT INTO pgboss.queue VALUES ('poll-claims', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807', '2026-12-20 13:58:47.276287+00', '2026-12-20 13:58:47.276287+00');
INSERT INTO pgboss.queue VALUES ('expire-commands', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb', '2026-12-20 13:58:47.289418+00', '2026-12-20 13:58:47.289418+00');
INSERT INTO pgboss.queue VALUES ('deliver-event', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07', '2026-12-20 13:58:47.311103+00', '2026-12-20 13:58:47.311103+00');
INSERT INTO pgboss.queue VALUES ('ask-provider', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492', '2026-12-20 13:58:47.323967+00', '2026-12-20 13:58:47.323967+00');
INSERT INTO pgboss.queue VALUES ('read-webhook', 'standard', NULL, NULL, NULL, NULL, NULL, NULL, 'j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779', '2026-12-20 13:58:47.339374+00', '2026-12-20 13:58:47.339374+00');
INSERT INTO pgboss.schedule VALUES ('expire-claim-histories', '7 * * * *', 'UTC', '{}', '{"retryLimit": 0}', '2026-12-20 13:58:47.258025+00', '2026-12-20 13:58:47.258025+00');
INSERT INTO pgboss.schedule VALUES ('expire-support-records', '17 * * * *', 'UTC', '{}', '{"retryLimit": 0}', '2026-12-20 13:58:47.274856+00', '2026-12-20 13:58:47.274856+00');
INSERT INTO pgboss.schedule VALUES ('poll-claims', '* * * * *', 'UTC', '{}', '{"retryLimit": 0}', '2026-12-20 13:58:47.287605+00', '2026-12-20 13:58:47.287605+00');
INSERT INTO pgboss.schedule VALUES ('expire-commands', '27 * * * *', 'UTC', '{}', '{"retryLimit": 0}', '2026-12-20 13:58:47.308458+00', '2026-12-20 13:58:47.308458+00');
INSERT INTO pgboss.version VALUES (24, NULL, '2026-12-20 13:58:47.183272+00', NULL);
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (1, 'linkPolicy', 'agent', 'pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', '\x01cb7d5ea7d7a87dfb7be3715b9e0cc9e51f7b8f5fe48d53f9f2846baae60bcdff6ced9d3acd03390acd2ff1936a6d9a6f823bed3ac7', '2026-12-20 13:58:49.757752+00');
INSERT INTO public.commands OVERRIDING SYSTEM VALUE VALUES ('69f8d289-143f-4249-847b-de034b23088d', 2, 'issuePolicy', 'ACASTA', 'customer', 'customer', 'c28cd892-7045-4365-b651-383f8082d348', false, 'JJ0TtZja5fKjYRPYFSX5TBHpyM1uThQ-UuhcBx-6WKA', 'quo_QUNBU1RBCmRjY2M2YzQ3LThjNDYtNGJjOC1hNWUzLTY3YWQwZWNhNzNmOA', NULL, 'quo_QUNBU1RBCmRjY2M2YzQ3LThjNDYtNGJjOC1hNWUzLTY3YWQwZWNhNzNmOA', 'SUCCEEDED', 2136311563, '\x0150e6dc17976f04675870df5dc48547cc7414511b6b5fc1f1a2eb0c2de85bb37fe47d7fa9971927dadc4914adb6bd829b06b89f8eaeda7f17b92291535d88336ab9a990e78a97b5e771f41cd34e30e0f5fdd6961b9e0a6ffc1b325b7e074b1d3ea3461d50882681b9abd87cc0a63058282c95a32906acde14c90b183fdeb2fc1c5c06533cfb5b9573243a97096b211c192a81c1a899a93e95883c5f81cd0e3c5d393bd6b8a49e8965b0d97bc109664fc221961fe99fe97d28f3a98566a96234bb279474e89a68fbeff25adebc3089720c02955de1e64a188cc10c0764f7e2eed2cb0ab0ff031641e603b860561e3fc55e7cdc3e689a1ffe48e6fcc18099ca34572553daa87c764a57190cf194867647911a861aea2a2788d917638656a1b0082ab4e809686974dbe12e95c7b1d3d6f9d83e25a2bfa38c08b5b0d6e2c3b5270de834cf19c275e2af1129a25c5f6136fcc575d8b2548ed313eabec19a7efd8f2c99b9f1993aa4802465fad9a714d701978ad36598f3686be52298aaab6cce72ba6fcf5d64ab72b1c8580e831bc80968700e56ae53585bcb2f12a5ba6d5404670191df49da7e25758d5cbd73bdbd36517ecf0fa0db18b7c9fd341a062b41be49ba6e9d2a48cb3f0d83c6dd91bcb698abfbfe461308c3314a52cea0ca1dc997d065a660d6d3a3f37350e41f246185bd6e0786bcfba8e6f11d57f2a127429efffcce68d5e05f93ae24a069221b5d4207445764497cc47b3a1724110d0c3bf88784657f1f99ea64f2f9fc9dbd650b1106848ff62c970d83c5462ab3d3ff5124bad68fc85c43839f5598bc6ea5adc86e503c6b95ba62d69b5416e4f9abb3685538d1b3a95e241d40f8fe65335ba6e5ecc94b0dc78ad3e92f47904b845ea9bdc59212c366598abd430ecc7c4c9121a8c110770a55b0919ebb1bd028703463811a341e321d075038d60dd13801f0eed7107f447b8a6935a8426ea5f6f78add485926a1162a49eb34a9d453ef295f178c81639ddfe110e7afd7024e64b8efa43341503f7e55c1968db9ddd8f7293b295af2ba9e16ed703fb403af74ccbcda32cd12c224f561bfe5de6a142ee0b424b64e32a716ddf0bd57b6d2bfeb94641cd2ea70f4a4e98b36385ae5d730cdf43711be1634c5d80966fc1737122b23dc14af686420b9346130e9ca375b47208f9517228f5c872c37bd66aecef7cf1af481127c38a52015f69d9aa14e766241b27bfc27f224a9c063029aebd52e197b4a27e655b2884481daebbe2e8090165f558b5caf5366156093cc8ca20ed9b48a4fe0c0cb75634d1dc039624386fa3634246ca31644a948401c44ec2d68ed80ff351c3ae304c469d19d3a6286d9e449c0d4f21e58abd3971728132fb12369d36f3ae2c70492eb766d377301d5afa86a830f977cb24efd705346facbc6a1be7ba2c8ba97d83336f1735ce878a9f3d51ac5968e762e22591c9fbfca7d0be81378224dc5c386edfe8387c2261e20820809fda98a5ca5951d3475e5a26a534d08f663a2070fdbecb895b982f8e70c8bd2bf5aede97bd470b84b5038f7ec0b62d94a65dd9c9488d722cd70d195996c08f44dbdd1c7d87256e5d8d2dbb04afdb3060248e85fb273223328e09b44fc2a4c599684cf5522311cdb44b560b95b911bde10827698f84c65dd7bec8b5c841772e2e755993b08a258fe3a23cb6df0ed92e2fcf3b9fcc1d7fb1fcac2896554731d2aed16d9b48e68e9d50bcb0240ce159627c8905da83418bdec28488ae0561b193ffae545ac082c3e984c285036ca5f27a2822333d6dfefc1e6571e32ee1a116e169286f1f5b52a71be1bd273a5640e7ed7a6950beed7b06947f514d334ed3e954fbf38043f9422790e5531163830b9528eccab98db6a2af517885141953dd9a39333622d2d806d63ded2b92b1b768c7347fbf2cbd6eefedd5649b027b765886a64e3f038fe0b13a1eb3e00958fa3cf1eb84a584d2fb3bb20fabcff0adafd6b35809a091962ce56659768efa0d4a65baabe439ccb4165da559eb508cf842f202d7a8faa4184bc0d7364219a0a53a2f2b6f6cb34c685a7fe307849fc963a1bd84780eb37ef6af57598898505596b7977f6aa700d687623c98f6da6c40de347d6455105d9e271f2680a2aa1689ece94b1939673b5339041cacae8a199bbb232e3c7b97872faf02b2c6c2cf048acc6b6eb460cd66abb738b097a22d6bce82f1de577c7ca421171776a720cbdf80ab1a68dec6797929a3b3df4215cada4d52b989f7a3e455895e82ceb6d56319add4587329fecc9a6748e96d5a2a847cb208a7a25d22ce04df0f78ccfa6f042ad1ec14e72ee5db8604c5a393820db7d5162906fb9fa308085d3b6a33d11904ed5e1c75fa06ab4167ef2e4345e7128572d653ad1e0c263af46afe55c3e4e17339c0ec5db4e73f6f70c1abe673e11fb47003192ffcbaae24e3e75ff10256a79a5e99a450e5ae9abe8437cf4480e8821b0fc8ab549689168c0e4bf77bb5a7f6d0545b7d8d23ac4593d8914323289583f53eef899724b73080e0413823e002b0f3af6845bbd1106c3cf7a71fbc265fdb68d12142906574d874e2a7a689e8db807738464e19f4cf0f8364f9da7', '\x01ccbe1942a95822243247f11a260a925e8c7cbf05f82733786ff2fd21c33b283792161b9068f84c7c0d20b1a98610c60d3d13a8a798090e856680e45c22a9f2f161a904120da71c655156b415f22633bc94e87001ea0f981075c0ff860d0e4e1b90713f5c297959ca670369fcdc12d32858b80598aebabd0ea8748c5e42344c7cc3b7297ddb0f74afdffbfadc8941ff057427100952149d99be42f88bd027432765ab1a1d08d521869b00a5bcc61b1fd317aedbb9f46b1e5feed5c8056f86faaee7a0a87de188afe5b84ade09055eb64eddf72b5ffad503417330bc71548e198deb64dd5900a83838ba0d998476b03a21888df8a80f9500cc9886ac0dfd70bd4af05f73771e0203394ee5533249822c9b376d4216e5ed0dfb171f95a99e65c4e7b148bae10a2b4d97405a2e6e1db5b8e9e46221d580a598c264c5d3d199d83d0b9a9cdeff266908d8c1e043f474fca75ed238753c6de749427298f9a60b057ba811390d56adfcc7902a6429ebcf6ab197da5a05542c0920d10d602a73c816322332b3c285f9b9e526ef5dba555ac393d2bdf4e5bab356c89b6ec2fda7cf1dac1c81e679ff0630486f360775b6abcb70c845c862d10d33c84a064577efb2e1c7ab78b9f01d2c8210ffa5531ec65134b658f9382d71372c7547e7c4f60f598fa7b6d6b76c4e2496313fbdaa90f9c91185699e9b6f5c5b1b0621119bc6c16164ef7ee28fcb6b93d9b4f37f23153d169e947134a6da51ec12a685a2d5d983992930bb9f10e1e30c0b26f5b011c8c420da967f7dd0089591a489eb45817b7ca33c6aaebe0d93a5ee067f62eed6d6698f9ed27ce42da55d5fd7b9ff3fbe54e579cd30d28ecbdf37c46657d6842c2f27781f6adb6738acfadb8b38ec4f9dfc066d51dda4bd6e34fa89fe2b1bea4b465fb10cf697ff097877260b491ef7313237f1afd5de97e2831f7e803d5cc1385f16daaa075be4ea92c7742f14c70f6239360a748ae4b51b6c8d3130ff54f25c77ff951ec8600a9979522f36b5a3cd337130f7c60e2a21e84c8c324c65bb7e8bfe0e26170047134ce09db7143254305e74c0e2148f33fefd62e37843a27c3cdd4074eb7e37c65988ae4a7f347f0122c81f7af0832970c310f3960ad984d5ba4df4266fda9c80d935252bc300f7b33e0b14a9f7d0d824be4cb339b1a437e1944e97fda4c20f5ada74435c9b23908bc9377fe80f75253892ebd8c4f3dcc66cd2dc3d00627af274ca4451ba5833bd3d7f20700e0c9008559807317a6033ea069af5373e321ca735e27835a7f0a3d63b3ad59af2f0206a2fd31252999859d918fa8e8a814bf5fc8f8a3284cd5b974fe36588f6f938f6378a74b2d51a22fdfa61e15d9c77b6151e6ccbd870dae0fe220e50ef582091c05aef4c2e1397eac7996d005d89e5f0a91f986df8326948245b875de229add86bdfbe3fa6df5c72ccf0b428e2b37e9821d2fa6096cfcd97aade9b6b6eb4d7d1308dc67fffb26b23c3182e88d3fd24bbc0c6e49061c2d4d65a1d769e8c6e7095c87ce88f9999', NULL, '2026-12-20 13:58:49.544248+00', '2026-12-20 13:58:49.588026+00');
INSERT INTO public.commands OVERRIDING SYSTEM VALUE VALUES ('821f9f3e-09b0-4bd7-9d0c-fa922a4b492e', 3, 'issuePolicy', 'LIFEISHARD', 'agent', 'customer', '37a6d36b-53cc-4ee3-8102-3dbe5faa99e6', false, 'jih5mRaxf_2sJqpMCL2AHkXYKHy7sItj71KL_k8Eadw', 'quo_TElGRUlTSEFSRAo4ZDQzODEyYi1lMWYwLTQ0NmUtYWQ1Ni01MzNiMDZjMWVhYmM', NULL, 'quo_TElGRUlTSEFSRAo4ZDQzODEyYi1lMWYwLTQ0NmUtYWQ1Ni01MzNiMDZjMWVhYmM', 'SUCCEEDED', 2136311563, '\x010567169bdcdaaf3742aaf6ebbc4db531b5c75a5bd8a41537051fb5483a285a299abe44bf73388d8d81454a90fc55eeb46d9f2dc6bd2a1f6fab723b6966e7bd23e3c29e75a0a9b90abebfd253cd90ed60015012745dd116867865bd6e5f23862810a501f2f3e2e13d18931ed4518d39f1374b4d01c7dc2ccfc492cdf90e1aa470197f86fc0b369dc4bc3095b99f24b1e28d13a7522c327659c0ed650a57cd495b6482035c9e1990fe2b1c69b082a8a765226d0d79396e9b39fb654bfd681a53d0ac8a3b2d68eb96728c6249c1eeddd7d4e3e43a02a1a9a9ec447e3bd61c1a016bc57352852324736b0da8521ab15dee39b6b3e360ed60dfa7dce5c099938f40e2b2f358ae212dc346fbdf5abcc106d19d8ab6e5a92a8b817f17b698ee657fdaa0119d074d019f1f3e6650a0f000be2786992c45dfaccacc6fafe73c499a2ffd49cb5bd18c5af422b490ede07845bd8f83a674648644a7de0f8e39d71b0cf4df5b925a9e05de4332588c15fd58b2842da3e17370c632f93ac94598ca9bbebb66cbce399507463b58447f9f000eac032bf7c2bdddeb8b2b468c20b5d5254c2ee939339c3fc321e12757a45800c83cf7f377b219b9c1e75cac515e40a923a06cc0f49308fc55804f1595925a2898f239f0d1a0c0000279c4134018b00b67bfdff074fbb7d074db62a8c2f959ae3bdb5fd0be70f44fe733a94ca678432973930be315f29675cc4f74dc0cd45895c8b421f072cb34352f3d43b2e44ae8842d905ee8fb1d1cb2d02526bc5e31bc8d9b1a31951afea3c281883074130d072b73a350a5bf7195952d876c7f389a820e308cd7ca71d098de2584491324d39fd2316fd82fa8e4d029d88637adae9e9ed62d1dfdf060d95f6d39df8b0dd8fcd628d52214706dbef45609babba920a23fe2952c2cd229fbe48761b3fd2e313e054410d58ed02e3057b0a50935ba788a31f0407fe1f5f19db65625a7b8ad059a3c431f5fcf1901f7c92b72bf6ad776e18b82562fb5ca5be3eae9852be3136eea11a433bb35ec1451d5e4b603cea88d709bd52cbeb447a70158ea12edac772114225fa8b5a8280418f9f9a40c084b3687a63ed8ee885ff1458662c8c0564b32f8ae2160d0b311ce8d06d2888686d8a141abc3ed4608f4cf643c456a5fbab77f2a02f471d2ed192b2fa60b9f8c5a4ed8b0e955b0e0a33932cbb7a86456169deeaabcfd6c7a381409a78364df714259806af1141addbdd332b903d09fb96aab590fe8368d2acab20edfe257b06ac870c5009b82f4b26a58514db60001a18f37851c92fd0ca121c25cd8ff805760fc7b88533de3d40a948506f946d8893ff626fef48ef6ccc6573ece0dd62e0ee04289972d6da0e5e9b3184d48908ccd1ecc5761c5e70cb9f3d375501adc12cd6d139d5327a989fe178d8eda4e9413dc89b4658993028f0aa9174eda32dc117e581cc67878d0957182e10453df50c9779b333799e29b7fed0167d06ec9e17ab8dea80609b6c86880fb5c2958bbf99c969cce6631f5c541c9906335d24f82259980af1b93e478a19280a9be9f6cf86b473c7d625b9f19135ed50b94fb1e015ae38968f2f22de3882cbe7a4537856d8bb20aa58ed73636f62d8927235942dbcbb7ccfc25fb353f2177006413e63379321148d613d518d50141a027c8c1442791a9f0909d6e3b94d433766615bc42ab912ccbd78ca0e53e526d780f080616c25edde480fb8161bafc60eb83290afce5f60a657cb0cd807261f51590dc24901ba0f91ff72e617426b92e78808402ddbe3ab3bcf9cf4424e216414f92d57e4e5d7d0491adea0b3643c76b00a1be9d4aba4bc104bea378286c3ea1d20d84aa2e360d930b138ca3440e84476ef5b67fc65b2e4ac8b2bffdf05f53e0aa851c997dfbb8f8bf2507ccceaa218df9930cbd498293290c852ff9336e8aca2f4ac31847ad450479e48420678492ee12c5ea134a2ff7ebad824c8de831696f99f3f889c47eeb469f393906e819fd36b0d049ce0718a57d9999a57c34fde224f01d72c6455f9d9b5ace1eb76fef7b8d77f96a2522a292f973d35c95d7fa3bed150be3dd728e59999187637e0e3149c9ef7531ef758a55278417ddeebfa401274f6c944bcbae5308e19283523b896a0c679fd37d41d5a748de4d6fb3515c2b2bb49faa94f0507682634cfe8fff6139ce64752963c5ac8f67133941298927ca7ad8ce174fd03676603b1f7839b6f9f3a10c0a8f46f60a18b5354993e513cf70c09739a1ecbde3b1f1fbf38fd2c2a5208f4652c425560651271c55c1d7fe62dbe91d52f6009adc1b30e12feb39c5f70622fca9ecd234dc073e4f8d5944bd9527b695a3a928efd1ab2a844a0745ebdf994548ffbed44a628adfa172c78ef2237fd0ef9014450b7960e6f88bf90359be0560d938c687ac0f36b4e6bc02608328227325f568add21471f3c868ecffa3d17b1dbb7e854102a24aa3841c90c21ace905bc28ce922798295f17bd2a4b567652bf95008975c7b1120a00e25867c3e98786efc2ece992b2627322eb09d3fc4724587299d0f55d0f5e3af4dd4683acde7c813c1', '\x01a4aa2fa7325e2d1f617de240c65bae63c6c4b1feda7c3f760666929178cf122795566bd6b9d411be3452917a8a99e1079f3cc4bf82f2a3406f5f504b1bfc55fda6573952bb5c62b3d5a77946a35555753efd5f826100d013f3e137a3e5d0011747b4e0c72e3b4a6f20acef9a6641fc95f38648f294484ac97d0d94f0e505a0b33cffd90027db4ffebd2e32b508125bae85a3cc570ac4b7db12a15094f6c4bbb9fc5dabbc7248e1b8ad6cc59edc4e81df8f99436162f65a13b9c215eecf25ea9275c3902bf093720c7f79655b41ac365407d0f58cdf42788abfd3b25c42246343b2a0411b38146dc3c1144c8f9ff842e08f0beaf8e66d49b3bce0d8cc8df35b4a3531c973ac2bc936191a88462d958957c2014615c5676e0903a7d5c884b5257fbffcdbd3e896d6e1c13b0f7eac17748db3212e1bb87ee057de8ac197ab495a11c98d69095ea29259ebdc48796c8e06b241f621f847d1c7fcfe82d95662d11a7cc05264eaea378769c6502f5196a0ee29790a68bede52a9682c9b4f68a7d25a271472294fd92226bbd0362ce7f1467130eb258300ba1875c2f023f35c2b4251ce24b107ed936c133175a1e476d1bece3d5bce1862c4bc0cf005b5e4ab72f7cbc9dd8985fef5a2558d04a3e153d99badaadb9ae66180a3fd6d86894dd4c3eca14cf36f2508977755630c3d19c2245792fa8e4d4599bc56360bab7ecfb8a41eb40caebb2a6df0e914b7d066050feb1cea349816323e1df5901adc8932ddd268ccc5caf24142206ef56f46f9c9d19122e6233f5057e4ed481789c3748948705ec8a643d46d6c4e184c1fdcc4a1866dcf6a19eebb9cd0e3c6df9e37cca1a55bddadfb2316da566c157bad5f7fa813bdaa1e616279b9f1d981cbe0f189416df3994a371849d549de455723cd701b8a0f993cc5aca7e00abeb7a713042eba2325fe220ef5f50cf8789d999dc2b2e702ab51e38edcff46bfbda818349c2858414e59e2f57723de86137a9a7a63c0679798ae6116b427bc66061139fd8a0ce0d256286a2a8f82689f840af643fe062aff82b4797849a0f35354648289ac52710fc862793b47970cbb5be7ceb249c03c85ec5fdc2e40667f48573d0cabf8bb60018ff4ea6923a5e4933ef47a36231cb0c4c33413961681ee108083491ddcbeca7de0776f5eacdeb284eedae70a265ecdfabbf5ebdcf3ad2512c546fd1e61c71823e5c8dc9d5beb25c6835b49f946e793f617712886714c85a63aac450aa4a5c5a1803afc6c8489492c62f77d19b80a83a8cbc9c0f87c2ab75c1a519b157753530ad5a67109110ecbc505c78815674816be211e233b53694cca0df138df61a5f98ec59dfd3650ebcfff6df29577054b87b748f670c3ad0da601f37a6e1a3462ab2a3ec011d61d96bb9d04037d34be704880ae1dafe0152155afeebb77d302257bb0340adf2ef64df4312c6d592cda3c2b4a2933a352234202b24c505513d913381297660c6aac97dd14fbfbd0e745da8fb6fafa15957c23796324e1fe0f50b27ce131eba2f5e0f57db063efd7b589fa6e730fc56e6cc69f67c8d9a75d62d9ff54d6b29cd856ff7fabbb9adcb2e0a2993ceac405f4885680bc7a9bdb3f072763b77bc7128cb9596c037dcc30596312bf5a259caf993debe32a9d354a4fb18bbbeec5ccbba8c23b5e4a4beea7381a443650747f9ff72d744e9e18a7c35a070fd9a55deb2da9bde29555382d6e7484352c6387e9b586b3b47713dea9fced3f90541c6bcd0f3352f6fbbd5511a890924102c3c0914ef97d2f1616d06335c1b52d054e79b4cd22cb21fcd1b7c42781eb9f0f38a2662568eca9e6571a93a64525d3119893fb37ae736e6810b258554779bdb6289ff749dce4c447e009551e907637ccf78a9ff80e3c591256b5e2cee7d598c89abf445ebf36f146de41977c0c04ad03686061786d60ae45e980b77dfbf159eb0f55bd722f1899a0d8e3e55665b8820d54d430becfd095d76516bbf42e33a58d6684bbbb91f6f598a9b4f176c36eb452888aed0c3af5a78e', NULL, '2026-12-20 13:58:49.70627+00', '2026-12-20 13:58:49.723466+00');
INSERT INTO public.commands OVERRIDING SYSTEM VALUE VALUES ('be133e54-03fa-4a1e-9be2-5724c4dbae79', 1, 'issuePolicy', 'JUBILEE', 'customer', 'customer', '163cd5ae-eb7d-4344-a69c-dfce03e7ada7', false, 'anRErTnArUs2zfCnOCQg_AHfcTOTdLyNvkhZOj8gRoQ', 'quo_SlVCSUxFRQpjNDhlMmQ0ZC1lOTNhLTQ2NWUtYTgzMy0wMDZiODc5NmY1ZmU', NULL, 'quo_SlVCSUxFRQpjNDhlMmQ0ZC1lOTNhLTQ2NWUtYTgzMy0wMDZiODc5NmY1ZmU', 'SUCCEEDED', 2136311563, '\x01d713377441d1b2bd5c81488de980a228f26c4717861032a0ed31ebfdeb124223d452e74d1898f229aafe17ecd324b186aaa4ee399804c1be2637b7c1dab5c46ed816906c1f3ea88d2799103eebdcabfde5bdecd25506e24947667e6cb464193068853504cf8e48edbf76a3a5025e60d9c77ed9f44c097bdd2a40503143fdf9a06b86c97198762b0677636c149cf26a63bc3b80d5d9f919876e6ccd3ec27f4e340597397416a476de758dde01efcec3f4ed2fa61368a6a6dae940ed4d7c24ef53b76896f4425dde75ec0de516c0149ca3b4e1825f2d1da8e9eb7926b2787cbf344ec4768c50c94a48cc0c4a15d25ce76bba6dbc2f36116546d544ab160a923c1d0360022e33995abdad9c403973e4595d1141fceec3b65d20482c17dae91eb42c1c5e8f881d679cd659c51ffb47fb4b938c60ed428eb1f34d8ab22497012786c7cba2cdadce3fab3e1c2227398b21e9397eaa20aae24baf6395c3befeb9307896c593776dd618268558bbcfd977b12d2f39665f8f5905b86748c498ec3b6d65ccba38dc6efd8a32f1b0d3d14bb42d718d7c44ff0fbd7d136787155808bb553945e0c06d4b9b9044b82df0d12d4e6ec9872e3139fb1c5efdf747fb2d193d9959905e5913e74a1251e28f1ce4596ed97b3132dc83e4ff963179f630436c5a95bee9d167bd904c67d8a777bd3cca3bbf3c7f246f49e2399f504044f3fef80a7cb1c2e91807baad89bd009a83eea77c776cad7a9cfba495a6f54dcebc95b591058af65713d20526ea9da0a8d9e900c6ec5a1717ccd76175affc5323bbd31346670de436fe4ca28ead19cf69509e7c6a6df84170f0c001456480005ce3b3e41cfeb15cdb9b53ef35566246c66ff72ed695fbfdf0afda27af40c83a6b47c6925ddb374dcf26a8a6e77255bf8cefc4f696971a1f9bc98c19302f68dd7bc85e83f742a4c579b75d586dd1893b19b784d37caa53415bac13d3de8d8c6c650097625817eedc2ba5283537e3a05698958e3d6f7b8addd68a693de2c9a40825d8bbc5c1c430e460f78463753dd5241c247fe59abb1019a27842a846ce27ac11b6e0beb8a89cfb6e7c7f16c9a3936bb02dfc1df18dae2ef617f57d75fcd77c1d3a7512e96b48a1188e399ce1401ae582ff92bccd13780ddafc13977a0915083f08bf0025e458e4f71f15baa25bfeb841a72b9174d5e710ed63368c619454dfadda7b575c78889d2d2857320f83b93c0780b534e60cd3181fd31dd77e03fe34b056d0436e3e5db4b2ac08a7c6c8ee4c37608a80d35dbfd521ed880984343937ca1d771b7e9b1b4d68019038283471ef5ab168ca46515562b127c48fc0b6afbecc47210de5a060ee4861abea9799e0fb1ffc5199dbe3c4f391f62e6d5ce943287a76250794a1b349359de36a1f1b57f3fc09ef9e145174b6d11a7878a020322fb533c0765757319fc6a7b61a66808f039fe4eb4f592d9d06f013ede8f7a7ad1eaa515df11c4c7bec23e5ca85c6b400f8f00f1b506406fc20a8b53f04b67ad5b1fd49baac6c618d0dcbed7fc1c5f70ea698793f5f2e5028cfb4b213459d1aaaca3b8f57b1181bd573613b5527269d9093344e2cb8578c952275c0d27db90c452e491946cba33160fc0e1dc4dc346e902590761ff5fabbf4045499e576c8b35f83e22fd03418139be072c906ad547cc6379df2d79070d36b05f163e89cfba4d7030724841d34135877d0e60c354d5cffa35ac77169bb6afb1d0b87a4bcad934f8c452adf96c4fe164d1abd7f9df2aa02c2438ae50fa6e1321523c22f9b072f4184f5173a27f7dc53576c3ec422aca4a47ceb7c3806ab57820c480c4c5c564298437b6713443693cc4f127ac619819c6077ef26e4d2df2a6fc7f7d8439a8620835c506d7ba874500bd6f9522fab7e2b28319e60bfa4c552af26e097d7675919daa87c5cace01b0337cf54060e97166de5f6f5a07f8eeaf5c7b13b7367d7be9d605184b00550c4e4795f851b7a026133de4db8c678cfcf4d3fe7a0c79444844e4cae3080bca1cb4305be74d633898c29fde8a5a38a3000f2b1a0caf4827d5b9b3061fcbddb2b511d69086fa606fc5e533d51423e83eaf5e5a62b6df0633a8705971373533aca8dac51c0f12c1df352462eda6bde443bdf7dca6a17ed8e8155bd55cc0421f26ca738afff5ef14aebf9263cd4af34a21f209782c1264dc21fa860884fc5f34b93ee6c9c8066cd1f42ff48856972490a828f40bd4fb0f7d06b17a3b745e01adb868ae330d32fdc80cec7694b2114a7125eac97248ec76365a3d6843e26d13a6ace0d76a0d010a44e8310188326cd06ec86be51da12bd9c98bfdc4f0d2187af5f9caa830f20729194438ad731d95777c31d649a8bf8b80737c31c1b7c787a8448fe9702860009ba22786432fb9f25a4fdcff5f44b8660f967ff8848115f5639d0490a1811c4228444aac980083d193d6d9fda1cf44a520094bc48172dac2c3096e01f5c27110138dc774f31585db38f411e2e09447cdf65efb4547f3167b513c0cd07d8c118fced9df307be72377b506aa8c59a439a2be26ceb898ea82e11eeef55bebccfd771932fec242ce07c8383a3b60e6eecfffd8a45530504896ceba0865efacfe5952c15d8fb13093815cd5b6aacbbccfeaba450d230b0e8de8dc523675dc19c2150784048cca7969fd61f63a93ba6d97a1a34055013333776afffe78ee1bd319eba8a0c0d13bec14c915d7312f95d805f510256017ab2f9f11d2057b49ae7218ccdc40d48e6c1fd4ea00a6c79183214f08423669a1f6a2023eca2e2eb25875828aff5d520844ce587debf3039299e86740d541a311ef78a5038f7f3195a338e8eee007b365a7c1316ed851b5afcee5316abbb9ba60044223cc91a74d5a389f8b78066d99c6a38b96ae0d86abab308d0679a62f9e2c66373049d0e364323ed0df27f427ba43600cc007d3fb1b10d4f24f7d656286f6fee506dfec3cc16f30d6b58ed', '\x01877aa190b904015edd31311fb0c2db39d89f5087df7f910cd02d4d0a2e6849826ce2ec358b88fd1e9a153de53a4c9e47d55f3441e96cecf2d3c9664fd58e1811f5452009c8529a01fc0962bb3d5599a0c73acf3a201622d306e1600ee890190b5890c9dddacb2535bfd461c34cac510ff3aee8916d31dee2bd73371abb27dc0a1b4a3b2e3c38264099bd273a9cd56057d274ea81630eb0240ecd40ae76989e13a0d8bd5e33bd375867ae42be010d87bae56e6026acce4ae938518dd480addbc08602a60d0c869790a38d0cc0edaf36c1d436ee7182c70799a05ceb7846fb3e3cafba47affc7f2daefb1f237a342f83afe641c52221324b6e3a33616cccb4f7e6199e328b5e530f67a4a40b564d9af3b40d3a930c0ad52555a058865fb05426dcaf912413301200a8c5fbe4b523b7f69d2331eb9000e1229fbd35e173937d56a5697285552cd0331827835c618faa3b03e14913e35678a017c75d184f22e20e5658529f30136d31830d62f414f6dc0ce83bfb3b1ffb0a1dddb3e950a5b98d758eada97e0c78ec82cf0ba118d868da89ea8df5bf0257e4bd83c4847bc54e8d682e1f919b8f7376cebc21014d3f496c9590b7838502cc4b9f768c3526d52cc6a02a801f464dcc5e0c625267e7feec0b977587a16d050cb609f5ce72a6ef712d2fac44f2f370c663bf90e9bd260dc8b65a23b3b7d93bfe8b9e5fddb6b33e239e3d201962b8e5a7e513ad31534425521e1428c0213e06b53658605066f087067ac824a1f397559d524be7bb67dfec96a6f47e56d8e744b0bfacc2e2dd325ada7d4a0ee7d7d8d829f6f65fa025cae0a538ff99640625f49f8fc5f5b871b92ea63db2866a3a32d95850ac19cb0713b362a733ff48baa2ccae357e12eaa694ada051c6be34b2d2c9a997520a73543964904516196110fa093e950ae08049cc7526c035163a9d7abb3d7c18bfe6c84d051be1686278828f1aad581c6db6a869f5775bc0043a671596105871da196ba95804de66cdc64ee23ca3360efafb4cbb56bdaeb94e05ef5e321679fe3aa69de07c26c849a0ba21e7cebc5ea9421986640211efe4c72f055e216263dad280d0f6a274c0ea949fcf6f4cfd6e06336df92e156036c23e247fd2f2c0623a26c620b97717d0980298e98328945b0c6a34e0d1245fa280678f253e41642deb997756a05a55bed3d63ebc53fabe56e03b5076697c71c77d49cb363fd341a6f3c461960f0b1649a0e4ad9f38e32f8e9bbb25bb075fd572c7b612b6359c59b2a81b60c998e95fda81e8fd2df1e5fc8765bb0bded6b9734978986c07736361ede012b0', NULL, '2026-12-20 13:58:49.332547+00', '2026-12-20 13:58:49.369883+00');
INSERT INTO public.commands OVERRIDING SYSTEM VALUE VALUES ('09f40c65-e449-4a70-9c47-f53bb3b988d4', 4, 'issuePolicy', 'JUBILEE', 'customer', 'customer', 'e05f9294-5239-47b1-8ea2-21cfa77fef51', false, 'CUKEs-k06WheTfkVDWtBxpq6u573xpYJypjXeWoQD9A', 'quo_SlVCSUxFRQpmN2Q2NGQ3My0yMzY2LTQwZTgtYWQxMi02MjhkODE1NzZmZjE', NULL, 'quo_SlVCSUxFRQpmN2Q2NGQ3My0yMzY2LTQwZTgtYWQxMi02MjhkODE1NzZmZjE', 'UNKNOWN', 2136311563, '\x01ae4654166f0fb5c00a89e0a152f0a60a3fca1eb7064f52da2b6f8c2557b63ac3de48dc6dd14e7949c7830fe3a58f1d4b2c8bf2316c39130de45a1eed41362ee501214af124a04a2464ec5ac0c1387799a4a9804c97b75982d83b830a8e7ec45a435d7698440c96d04f536369ae2caea8bdddb889a3336362e26063ae6d3c0a44ee8e101bff6db8630c09d4aecd5eab284a9f3fe076cc7c07d6b695634f231bed0a68138c0431a27222f683128c94375682a62f334f6ee271920aa50e4c075a1a6ab45c081d299e379c58ec0c7a871ed08aaeabdfcdbf6c758d2cd6a03a33120de777c13103cab784fcadfcd935d5fd62e8688b0a35c035b59df777891d94b762d827c54e6216535ee27857b804f510f4435bb44c98f1dd3ad25d9fd811855320dc364409c9a620dbd6d9b4736070c1a300065ab6f3e795d6bfef30c57d11fc3110131d0a6659bb1879a70894ec593ad679a07183365c74f53448cd609a89549e20ee0a8dbc299c5dc9e4bcb98e6e3f158e7319f5c8557d7381b664b19391bec54ad7fe3a78e7553c6e20816c1fc964e7f0fadc9f41709b2e2bd5dabd47564f63f89c16b3ec619908d1cce4d2063f1b38650d90a70d05223bd5b44932e25c33515b160d058f928e21e2ac8255caf660b88bc8c559b5aa6db428cead09e34a67fe70d4fca21f37bf46870af96ca58ea5e0156664d741c173ae70c25a750cabae2319ea593a8901eaa6e51283fff017b37859d031c2661a6ccf32cf32259b3d86a85692b0a4c3f846da753dbec459f985bac96483d025a2f3295be3bfabc4ad35c077f6b0a79c8679c03332aa02cc952519d34ba6902b32d0980dc98ccf2accc7fd54e2dfb9d45b0bc470d52093f57c835fa7787c5d6ac2637d23b01b80020ed1578a8802a2e6dbe19d10a1f89a1c7b363e7865ce90f756e57f5c27d5d706e9a9a986369a48538894536d6101fcaebbee957a117495605eb465c42fa44fba1a4bf6468d04d7fa699645bb87d636c3139b235633058a465e7f4dd107775f941d5bcefd08d24f4b98115b01abdfac381e92da7fafa8f7b74ca6eebad3d629d6f98b4d53c92e50ffad5f730b476b5e173135f2bc562c2bd905efdf9c1cc9133b91e6c2535f5f95b192ae44bc1096bf2cacd9654bb0264131b0fab9dfbae8aa260ec1fcfcebf1a947e0af76408004a2e4e9435fe1bb4a7f0c354301d58d73f6c4525bc7cbb40f7781d7965e1415bac186203eb1b3e0fd15ba2d4c005ced4f598f10bc267ed19e574d936c54bf556ab7fd7f73f1acc4e89da6cf9ffa0312ba7492b7a9e1658cf26b9a6bee4dbaf5e3c4868a19d7c5bcb47f95d2ebff974bfbcb61931cb4502420dd92a999211609a8f418046aa8cec39342b2cbb94459477f8f58dc229aa6f14d573f5854f2ddc2112d45c18f2c93d0947f2ddd12347165628aa1f6d0d10c299e53de43c9f41a2cd443795da300f80ff973c6bb64dfae018f6e5ececaeb42d83836a2b12d658ee0b133715c9fedc090cd893899e3ac9babb6032c7b86fd73642802dc22a1c40e1a3d750d400acfd0fcecd736458ad222ee7aaff9607fcc6a848c84b9333c9e396d31857c6c0f57ce398aa3eadc1c177b24c115ebdf08f2da6c7920496f62053c1a3b36cbf0bed4532f91a95da16b20032901a7aa3f7668591ab0329bb07b60702e6fa94a758d5528204c152794520cd4c5919907056100b8e0b8d732a4a7ec7923dcbf46fa01e300723844c607e69172da2aa6c09f1e8827aaa87325f53f96835ed4a5fdedc44ffbb44796d3e4a9a5a0121b9f4bf6e1aaefa417c13766064bbab47aee4b98bd1d70f677621b8a66ae6bef066d46703df4a7df2535600cb45e06947f8f49792e89e98e76dda89e1877b82ce495cb80e0d4be782bdcd691f651bc613fa76f669a135187c7654a03a5f0cbf44549083b017cdc540e90d992a8a37ff6d209d042f6ce6b14b2d16f480be2ee1ff44d0a1ad82b6c44b83726444b908f886206d018c005df3c44b116e77486043b5e5f871491e6f487fc3bcb2b648bfe14f00bc9aec110e5e3a80e07a8039181ba97a8a6ef147fbf1ef0c20f0146d1a53fa875b76abf73a56eb3f71d9a00c6eaa7ce5dad72399097720dea231722578106254e9336a0f677fd6641408872731195141f50353bd74518dd9c0cf5c5046543c4506327d5b6a280618e655e1e09dee50e9b36b88d32178bd6b4d7643303952c1ad9eea2086b2c18616644b20e820d34f30d27c9bb05732667e463f175a3eba7b608676c5870c3e158117f09f9a24b098b8610be64b277026bab5dcb9ad232f619498475e4d20a231321ec363a65fab53c33a55b7d257aca08ea8e4ec6653972215646b154eb4d6bd91d21f073053938772cd54850ff208288d9965254898e028c8e1470f6adf3b8a005450e03693aa38b7ec3320883625db33353a6a2a6d42160c16e08498036dd71f2edf9e67d2f2901b87c6d19df6ec694cdf329b9894d7fe40dc121538df7298348cf34fba22e003f835a0e8d70f4df422fc04fa292268ced9233f667b9e9178e0180030c837f4eb0a49efdc980a0bf06fab5fcbe1fed8941cf27b13e5cf788e8dc7ea7b595a078e328224709fd485a6f07b129ea745dd94d4e78e912b5bf30ba626a49e3493fc3b35ec0694cbe70cc5b6b53586a445c7e0694396a5c510b536d88857ddb52327edc99c313d3edfd600b08cf708d99984cc07ef5fe39dec3e1500302210a2e3aea7e955b6fc909acc40a9945d596cecbfba73925da5f88835b2f822f3c3da2ede4c1e46055906bcaa080c7cae6ef9040da09f0a30f91664750c9c4774942f5765405fe55ec1aef71d1f5f4d55c308fe604650e721dcd0537ab0344e30b6dca63257aa5d849804468e13013bd3b67c0d64dbed9dc5b76d73a68f9347dd405c1534489788045c69566602235b5847ce12706b592434ffd792bc88625a60f02448e2e0bcf6900987d', NULL, NULL, '2026-12-20 13:58:49.796062+00', NULL);
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES ('doc_SlVCSUxFRQpwb2xfU2xWQ1NVeEZSUXBpWlRFek0yVTFOQzB3TTJaaExUUmhNV1V0T1dKbE1pMDFOekkwWXpSa1ltRmxOemsKa2VwdC0w', 'pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', 1, '\x01676f106c91ab7874c11ae6429b6e67ede745943943bfc83e6274daf995c1beb056f3695dc54a41a3b2eb5da28bf3915467be970a4584e82a3a7914f8c129313be9e022811bd7719628ac087d351a712767cdc267fdd39518837e37fa7e6125e22c421b44fc5755ffdeda633d89d3c73beef3e37f8e92aa3c2df06a3ccf0a7231f41f180de2e8e8bbea05500d789458ae404ba25089671e5647b387639a3cecc3515cfaabf47adad5c6b6e56c8d18e9b5c32e7ccd03fe3ef92f4acb1606de8888b8a8b41dd215a0963d0a8754a87f11e410977617357220c3e3da93e86216eabb75a41e9160991a36c0f252008bd5d943862bde438b194f9fbd5a', '\x011f5a65f8d3e4162fda8c03e4693ffd2315d9f0d4248108557a0bda3c8dd48959e8954a7908dae7e753f35c09009c884e466024bbf2f1d9d2dec67cab947ea20831b42e9389fa4098c4ae32eed684333ec6ed3958176939b3ea2572db67c2327df8c54c59aa674f4d1fb87d2837667089d80b2710fa346140e81cd395dec13e64fba879e99d6624fca5de03d29c9ef02e2938320c3c4a699c6f5fe35654e25870d42a5a27310bf3181d3065ea23942328e119f9f515368972247025161b708cff63fa95d1f57dbe38969a029a99d24e8f63a18242e286a1a273513b752241e22186cd9617f8af584e79728e1a1013f4d336a7bee4f86ad529d3f15fd0f23e86faa152a345a24d827f3fd08566edaf7eeb7f0f37100116ef991529fe6e1bc4193cce36c9c974eeabe7aad2c73637a297f6476bc580313371c631f3039718ef7b6005f4d819bed07bb1fb6bc3a8d5b65244a4cbf55447e7823814dfb6d687e7bf970d44da42fdddba3db8a96b2f264861686553d90d92a4da1e3b0a5034e2b4f224c237c44cecc49e8a4fd4990ac5e2ae37144dcfcc80a2d2226d72e0c4bd78182c13104b0d5b95e79f252fd2e4359b02da347424922a02c4be80033bf774cfd6ca76b1d21d4b920bd0687d972a94b0145eefb2b00fba7fa7dc1ab773975b5776ba95006f1de587081834488781a420a290e9e38bcca722a06946d65b1afda5c6d6a7d02cdac63d4e29500fee669524a571d7f22db80477c75de72a1027befb7a1cd188087f88da86309f58ed728be657314ba5e910d953242b500f629c28a37e2c800ec013fa57c45de7ac0cd33832d13ef4666b0930f8d8286899f0ce7550c55799431ce74eeeb3a0340ddb7364a56e84379470d7bdaec822f8b024e66b38dce48b6368f3f1f3dab31ce64ab70e6efd0d0b7c768cfa50dbcb5b5278a1c4d21bc16db40f346ff9fc070695205102293933835c44e90d9a107b6dcda609a5c05d721f5a4c284fd839648cc8e4eea8ac047337b04ef51bf9dfedf4462cef6159d11b025463957495fc7656c0faf639a26fb68cbde88e6b1a3ef2aba3580f4b42');
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES ('doc_QUNBU1RBCnBvbF9RVU5CVTFSQkNqWTVaamhrTWpnNUxURTBNMll0TkRJME9TMDRORGRpTFdSbE1ETTBZakl6TURnNFpBCmtlcHQtMA', 'pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', 2, '\x01c786fb0c4732a3b16c93102094ccc823bd35a32e7404f778b90c552cdd9cc506c367124067cc57f54a581bdec31cc23167f6db678b73b5dc157ef455f361a383c1fa79620609023755a38776a724e6b706a2d72d816508510083552fc3a5914250e71d63710fb13139eecc65593b23698448a3693ba35408be1092e26bc5433f66c2f1036ada39eecb273abd8790419e409838c70478fe53d75704a8e4a8f04a64aad149a579457f57f568b14678e98eb54e5a925719bfcf30c21bc57455bba74dde7f42bfda119d73eb097611efd87af8bb2601ad7951117d44937c1a64e15f2056b70634fbfde3046f9de5ba8583cfa998bc72f1ca42d0fd9a31c50ef075bbbca976f5cacd9b', '\x01a1295f05ce6148c9fb4b02e369d0881f836cf18f9a48c82898e1834b37c29497db2d56dc7a9880b7d1d2769623d821a5ef8b6383562fb7cfbb64d0b9784b93373492c57d14559e8c8dcfa3b1fc881149b83d2f2d021949cbe8e30e5c49455a02a1c02079a833c2d0531abfae1436d95c0469d143c2ec23f3dfb5cf46e1c37bcf281e924a2bfcaecee163c38935b0512e3d7ebc458f485d0c0bace39637e02a58a75b174042668fdd5ea793eae38e207041c7ff6485947388368f80ec27bae87ebc905769bef3be3d227e763d222f1ca45095f63296275143fc2b3a770347bf7104b30073f929e6ee1a2934981350fce6332a6f26169396979c787c12b510334a42b043a6a89f4b98a05a34fff7102975897b2bb22ea0a9dac4e0a7c143d59f132b165ce37757597c9eb1db908d4672f478f5b50114a1f58cc856538842d3e4b08773af3e937bc1b36e609a16bdd632c3e9b49712765448bdf595bd9a6a0627e9f22ec49c31e6e05a8d60805219ef0b0e073634ff6b67e97bc2fea18d17787b0eee9e61cff9b18bc6c9cdf8b707be59a554e715dc9f6a70f6124c8ef9232e4d330610b4fa9ffcdc3970509c48364b4d59c682bb25d836083275e44d0e9b42ab6b2b163caed251fc1fc0cc5c3dfc8e43e5d33ef9bfb13dec314d5e01b0a60109c593fa08e8aa4dc0fe3423cd1434394e19f5d9499192261e411cd89803acc1b5cc95794604e08c8eb8c13ad1896878e6b1c281d6ebde01d413b7756c77a6909682117495965041e7255b87555001da496ce3d95fe0382b9a4aac40fff31f287a5fa53b1ceb9c40373c86a830fc9ece352a407a78161347d13672795a26fb3362b137a52d0060d8a734b017781116bfcd0db18cf7b48c5e70627962b8a1bac248db2d824206be7008ff8e1409717d32920fdac0310de232613dbaec3fa5eafc32534372b2a5c82dc265b0c9f5e155847c5de9cb18220793d5494e5c716d353d626f824b7f3a708442c66c698376299156027a25e8a25415087e01f10f69a92f87660866d52db400f235ecc0baf903389c42ed29f2a4ea5793d9bc638db4327e5d4c1e828c1d7e2c19e5ea9681c5f419d45d69d41caf67aa37102fa383d9df4e58f7474384e7f4f27d468f5e87f8f2ca407f2d7cee202e1a74f919bcf4b52385fd94bbcdbce0dc4f65eda5feabc31c9c5c10ff4455936cec462ef34da4fc168d98de17c58673f072f7ab07be5839');
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES ('doc_QUNBU1RBCnBvbF9RVU5CVTFSQkNqWTVaamhrTWpnNUxURTBNMll0TkRJME9TMDRORGRpTFdSbE1ETTBZakl6TURnNFpBCmtlcHQtMQ', 'pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', 3, '\x017e1aa01009942288312aec881d0f539d35d20811847f578d10591894168abea0e07b0ae3b45738c1067e7a8c009e9b9eb372381af4a2fb6aff57c86963f6f5a130b41bed1b975f3a77b465d7111bc623be9e8c88c1ea42bfb08e28c99b72cc531ed4227f200d0971d45dbb3f3a78d65fe9a3f1413f6881c447c05ecff43377868c8b6da82b24cf0f1d6c9fd483dc2bb14953f97368953683ee3f883a1c168d646830be4c85405ecc24db46d03b08d109760daa570db7da694a10f7cd6809e404702e6f225d5ac720a41fd635ef145e8449da3803b454bb4fe0e961b439d4d462a79d76b91e1400b03f7e54a20bdd4360341c888f22ffd8320838188f00a2db72f9', '\x01bd4f8f211e5e409bdda7e4b74daeb63a9b9c661c9d83d4626c984ac427febdc9bd3dbd21bda1968bffda2f8e334b4bc15a3ebdd62ae57f5d8fffc7ebdbe7c411f7ff513c2a7d18c9c454ed540292c7c3b4e9f096bb6dbb217965726c6a1bd9b831cb130a3578a4d95e7da28290b0440892313720cba1467c1e67601d8a868651b655bb6963116796ac7d410c115678502b0b1793b42c33930ad969143c8cf81c177665c3c473ff0d09847822754584fb014968521f7ae64266858e69573225d6b728e9e2fa7c0db4aa77f67e7a4f491bd949eabb659b733a00c5979c95aa049ca214ae4f9dfbf87ba6e9deb8affeb31a0517994556cc29b380ec2f6775d37c741f93705b905a281c19afbd6dbeef8fc6e3c611163d1da5ad07af4952b49592658687cb0b9bf6526dab4494319bc74b76c66fcaec02f42675999558951d9517eae3541f8fbad59f91d4eb80ced9178d611d9e8b1cbfa80ac5368555f053bd4d6399b36bf6a5de05e12c582884c9b05dcad43396a37e81a15b9b1884076437869c8fefc1106e3f6738387febe85ec0eb2c526377b61d8c39f5a705b70387f70465ebc7c371c7b16fe1e1fd7f9e70a7216e5ee27f5eff8aa24dc86b5e19e77a61eaa3639d5f574eff41e009e1f41224c465b295bfb789a058fe4cd600b6344a80a605affc74d564ddbf56a6d767b223043a896d99d0dba5b2bfc1f08e7717ef882d4bd914fec2c08958d2e928cf802ede448f6331875f1d1d3416f1666e26acf783ff4a78262f92c712a52ae1d74b7b9f952bd5a4d60850f33f928d739f628dbe5a9816d68a19246fc0062b2d9e773bfb0701268256b1f145a3919e31aa276f300872757eb4e79b607529c515fda671b39092999c59daa9f26df683fb0092ef1cb2777c2dcf0dbad70faa199b62e47c2ae0d08f6324ededf4b47b7ffc77d97a2ee7ec1b27f2e659374243b443685b5f9190a1d8b0bc9ef8c303527f12de2c3aebe67d74e8bfb6a0bdb0a48c571bdfc8eec4e18d87f519adf141a95a8fa1dcf28676d97b24e1759bc3be62688bf068418c7cf218d47fb643815a97');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('ced97997-d089-4856-8302-07fec5b6fb08', 3, 3, 'POLICY_ISSUED', 'ACASTA', 'pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', 'pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', 'customer', 'POLICY_ISSUED pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', '2026-12-20 13:58:49.588026+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('58b2bf02-fbcf-4cac-841e-539dee822f1b', 4, 4, 'COMMAND_SETTLED', 'ACASTA', '69f8d289-143f-4249-847b-de034b23088d', NULL, 'customer', NULL, '2026-12-20 13:58:49.588026+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('0bd623ba-6fc1-4b09-8911-7850799703eb', 5, 5, 'POLICY_ISSUED', 'LIFEISHARD', 'pol_TElGRUlTSEFSRAo4MjFmOWYzZS0wOWIwLTRiZDctOWQwYy1mYTkyMmE0YjQ5MmU', 'pol_TElGRUlTSEFSRAo4MjFmOWYzZS0wOWIwLTRiZDctOWQwYy1mYTkyMmE0YjQ5MmU', 'customer', 'POLICY_ISSUED pol_TElGRUlTSEFSRAo4MjFmOWYzZS0wOWIwLTRiZDctOWQwYy1mYTkyMmE0YjQ5MmU', '2026-12-20 13:58:49.723466+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('90052557-df5c-4ee1-84a8-14994dcb9102', 6, 6, 'COMMAND_SETTLED', 'LIFEISHARD', '821f9f3e-09b0-4bd7-9d0c-fa922a4b492e', NULL, 'customer', NULL, '2026-12-20 13:58:49.723466+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('0a1077c8-da4e-40b2-a6f0-6e9b8f61352d', 1, 1, 'POLICY_ISSUED', 'JUBILEE', 'pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', 'pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', 'customer', 'POLICY_ISSUED pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', '2026-12-20 13:58:49.369883+00');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('c2e1b1c8-328d-4e42-9983-229f66051ad1', 2, 2, 'COMMAND_SETTLED', 'JUBILEE', 'be133e54-03fa-4a1e-9be2-5724c4dbae79', NULL, 'customer', NULL, '2026-12-20 13:58:49.369883+00');
INSERT INTO public.kysely_migration VALUES ('001-sales', '2026-12-20T13:58:46.856Z');
INSERT INTO public.kysely_migration VALUES ('002-events', '2026-12-20T13:58:46.868Z');
INSERT INTO public.kysely_migration VALUES ('003-claim-history', '2026-12-20T13:58:46.879Z');
INSERT INTO public.kysely_migration VALUES ('004-claims-portal', '2026-12-20T13:58:46.886Z');
INSERT INTO public.kysely_migration_lock VALUES ('migration_lock', 0);
INSERT INTO public.ledger VALUES (true, 'serve', '\x0140f0dae6355d2db28fc870145567204bd593f1c617d556e93c3d76e6f8e127b370bd135b912f91d23319fc7a9a0b97df17fc6b825d927b3293bd8f23');
INSERT INTO public.policies OVERRIDING SYSTEM VALUE VALUES ('pol_QUNBU1RBCjY5ZjhkMjg5LTE0M2YtNDI0OS04NDdiLWRlMDM0YjIzMDg4ZA', 2, 'ACASTA', 'prd_QUNBU1RBCkV4Y2Vzc1Byb3RlY3RQcml2YXRlTW90b3I', 'quo_QUNBU1RBCmRjY2M2YzQ3LThjNDYtNGJjOC1hNWUzLTY3YWQwZWNhNzNmOA', 'customer', 'ACTIVE', NULL, '\x0176070f25728d56abe91c7743bd85542d98234126360a8cd70198eed89f3b530c506ff3eb56847f95042a96c93531ff4525ab3d7111ceb31880462223e3eba1688cbdcdedc14fd9bc34bfdc2bc4a30fe26fe9e48fb72d95621caa63a6fed2824c7adb7f28c13b6c7e835e90308eb155d3fbbf97b9ca4f26f617496646cf356ff80f71ef016a7ae0133ce0a4bbf6af31053eca6be12fca5805032beec0fa4b0a3f9aa60c811129457851d22392c9112d3236261da9add6c83e36a16229169767113e39c1e154216a2be9c16908844498030a587fe9c5ddab9b9ec51f20dd40521e1d01897615aa9e87c4680e7e9980c3f2297d86b6b5afc4b27a601392908d15d4a613af5a6fa54fdc94ecbbb7f3517d429b896a5e715908ccc76920b9dea95cdd40dc8b3450f8ebb9cdc752fa808f446e7965adc070cbf07bb7f44e1309ac5f0773212be66cc8e668906eed51b0d4bdb8e196de1e40c807a74b71383443674ac1b89955cd18c0ed5a59a57d25a0dc244dd74fa12d233eb2afbd77c0434fecf68faac9db68644df8053c6c12631cbb8a50822bca453d302f9106e42091421ac16c3da58884b8f9c7eabd709c4a27665b2eb4aac5eb25a4cd5f07066562f2466f83d88e1f4a042e865b8056bfc8b4bfe4079ebac293753d4ee8b6292bdd2879d5afee4f54896e51a52bf3f29662b3ae793e19fc3ae1413633968d9798502c2460831311b7de52dde6c9fe3f316c39356cbfed5e641c2401e19f776d80230f72babb5bc4ec56185e02fe18b102630ea6deacee81512006fa6384b7319d456c5df85e728330393e9288da2926c2733386c506c69fa3a159cf49b5d195d8f7cbb5d8373899519aaab35d010218da283360ab4fe4ba3185b245a38cc6f31e8dee4f03f56f79f9e8dc4ca5cfd2fb5785cb3f6990ccb7dd6a02ec41d67bb134bd078504109ccd3579ad16fe22a26b7f2a30202f12d6240e1981c0475b5f1b0199e05e9779e51baf09d1065f659cbfc2e17d763def4d051c9183225c25313bdbe19dde6e81529b94de3201d0813b9a5758eb05f67a9e24d0cff1983e29f13760213014663a30d04f2fd03b37b5be8f6820a4c55032f801bad071cdb17bd028dff317a4ce218e83f945b3a781b4d611755e70a936c4349d57d96d08969fa42b7de1e8508319d32b8e2abddcf16795244124ee05a40a319710dbf2f961b2ac3ca8583fffc63a85dd55d58ede1c78c3c644ffb4dbb6701237c3b393cca10c86930633df28d25824008c9339df6429ad14760925adad03dc38410267f44d91f96dd94bf8f815168782109361764e2a0984ee1314c86db9048f4a9489a5dca906bc57e71694bba3477c8e24fca9c1a6afa2a2bd4a49cce573e9f3781c587ad7bbc098c789861fa9eba45a95539be70618ae13e5ff96213c6da78b6074165e2807d4be446e3819c050c5ffbda5db6b91b56fba0ffa40cfc38bcad91defc2a720c0f0c85bb54e35653498f880690486ab56dff3a315283cca5e3e01d0ceded40507b8ccd9653b06585a9b013408bf', 1, '2026-12-20 13:58:49.588026+00');
INSERT INTO public.policies OVERRIDING SYSTEM VALUE VALUES ('pol_TElGRUlTSEFSRAo4MjFmOWYzZS0wOWIwLTRiZDctOWQwYy1mYTkyMmE0YjQ5MmU', 3, 'LIFEISHARD', 'prd_TElGRUlTSEFSRApwaG9lbml4LXJvdA', 'quo_TElGRUlTSEFSRAo4ZDQzODEyYi1lMWYwLTQ0NmUtYWQ1Ni01MzNiMDZjMWVhYmM', 'customer', 'ACTIVE', '2027-12-19', '\x0175ce7901001d145367354f606a51dad4f700e2aeedbe76c492eefb7e6f50c74c9d59d8cd53da3ab8c2b76856c4d9eab3ad8b9236c46971b75166890076af344efe920fd6c37c8537741fd795eb3f8cd8064c3ace5dc794accd9837569d1ff3b5ee2fe47919f1ae208710ec4e4b56931454c5613764ede7bdbce0294dadf8c0b25fa24d86b3b30e0c650d1c9d8b51f1ebd4843d17fd8211cf7dc2f8f34c7c2809c38fd3ed15e79cb9de3cf71dddc213763e74238db8e62b80c80209588bd7c9ab5cb1585b4e8243e3406d2b43b90e817cb50242cb3fce10c8cc123c3992717db9933ae0bc0381e69c7edce475a4534f939670cb9cd46af0d70baea7157e922d00e00bc8ec7289167d68d7e31d36d298f0863f2d6321acd3b46b21e704ca5828cce70b55db5bebd1e950e7cf4707051c8a309b6cef3533adb462249df5b89717fd147c4921c43f9f157bb5bbc5c031816e214852e1747b2e9eb2b9dd5d771a48a1d1d63dfb163f20c202798ba5ae7a87b7eeffd4ad8fb35dc5a8515637226cc5f496f3dcf8037d1af029a9cc1c4ba46d87e97831cf9625079d4f815a818d6a2db3de9ee6b6f72b0226f60455e5ca496448fe8e23b5759bd4146248aaafcc38fe6f0f0d583691951829499e5ad4cff11cbf62b39552b5db5116866a3daa2c4cb232573dc06e5b1735854e5806a1c9c1223e02b97ec42e4be1b543e295d7aec05844d931f4ba14c0a88520b33973af08d17e3a3538a5cd06e1fe6a7d2c208cbbb218ebafe6a619c66f6adaf3e1e78351a88465ef6ed67bad67fb4853cbafa35fa07e8c722ef897abf0487e72c3e873232b704e67577520bd2e30e8cb2c02f1e09225e7fefe2a57d2fb94fd77df917bbd27028cd068211fae5af0f8b8088d148b54570bb0b87530a36491dcf80ef780b5ca80d7788eeb8df763c81f4ccee221b25598ba1c8360c3759aad3daeafdd8897ec5fc302370389cddc260a1438dd92fd74ba5ee97486f5ecb3f0f9164e535a768be30810bfd281e5cca035ad3ec9e2b14299c5a2c1d83b9b330fb8834e280ffd90bcc9fb1b9c114e4a87d99b0b640e9e7904a2e797e6c62b24c11172f78a1247f87575c5d047c2e49d874b16717c4818bb633b135a6c6a9974fe6d60f4dbea3b480a534b2eede52785bab124217d6d45677fc7e99e4099297452623b0b4a11d51169f96b016b861c24675ab7bce6e130e878971a49ec50e9f4fd56187eebeeae7a88e51382b318cea2999df38604ee7f3ae9166f12ae5f5eb5e89f1cc85d26e1dc38a0d3c924c6ab15c24a7738aa11291e5f527b14274f1a225660dcbbc4274df592cdbc659b1e774e7ecd128a58911e4a004a677305c4888d2666f32946fe122d4ecf603533b7e16418da39e3c6f65625219fc0c8d08ff1be5090f63298056e30031f3a3f7226fc08fc7bfb36968db4f9ad6515322354fc9460eee9a33e841feccbd7f5417e3e9075e0489a7f56864c435d7119d10cc20a19862a217d971f755540c8477a1350907fd6f8dec7b200181b0d51673ea49a6504c807db0626eb3f6c629c53e7a4e774e8bfd55b971225a0ec5179930037a86f4cf445937fff6fb25b7c8fb7146594ada84664c7dc4faf74319e0a67a4df604001886378cc6e9bb0758bd336e3fbee71d06352f89f69a00f3640b6476d606fc3e9b70915dead993058d39149c9111e2ad8e504e9e1869175075d7403332338387986eefadcf5b651a576791010889b4d60b36037e43e852df0aac33ae35aa02f38ac2ab667ded7077b795681966436b4a5adcd661bc277f2c4c6b7fd9f9fb96c1a25d585962ff3d72d3ba2691cacac7de31552cc56f7ebac4588988c8b7634d28e0fc3419a4ce226c0e46e4f135dc2657e4f60cb27c273535ad225159386383aba460719343177f1d0c551bb9ac3324b20cd8d952b33503f313fa41451af858f2fe5742566bcc1f3584e225b54b43221170aa28a06cff720a7e4cdf539a0c089201de6770aafc279102f0b11fa2a03083dcb9c37726e8ada831549c49c9643', 1, '2026-12-20 13:58:49.723466+00');
INSERT INTO public.policies OVERRIDING SYSTEM VALUE VALUES ('pol_SlVCSUxFRQpiZTEzM2U1NC0wM2ZhLTRhMWUtOWJlMi01NzI0YzRkYmFlNzk', 1, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'quo_SlVCSUxFRQpjNDhlMmQ0ZC1lOTNhLTQ2NWUtYTgzMy0wMDZiODc5NmY1ZmU', 'customer', 'ACTIVE', NULL, '\x0134c8482ea12582511273ec96b1e0df3f514cdf82156656f23514687bcdef7413316244bcc43d489c6b9670f136de1f215b01c1f54f43df37b9250f43b789d2e41574043c9e18f3a7f4863743bab23a95951287debb50cc47d45223908ea617f4e27a573ed9c686171d80df62588d1f0f78b9a516e706e3da707d6fb5c70689213deea546d40c21fa012b6aa25484e07858c9f49e4e8dc58967d27ebb9ad8aa916a79d83a9852d63db3f122e59816b778c839e5b9c0ff1cef3ddfef8d7aa8768f2dd2019b3fa01f0c4e6a1a0223de4f7fd8b8a33b0fdf8d1c6e155a2461139a01c0c33686b7041847bd47181e6e5e2dc3b1e52a47644fbdbc781d64d9d4739d9c6c57f3110931170a561acacedc38e9354af9ea15167f16477e4901a077fb03108d4a3de2881b18562c2f1f266353b88a3160143be0c903d387b9c5fe8a7957614eea7f9a95cac87406c6d78f8285088047c1a218d0d1b4019031d6e5084ca98249086b3b6f7844cebff771aaab89b4214e2d20bec168ce994f719f0b25ccf7b8354b6269723fab2230c02f582bdd2ba48df8b6f18df34eb30ee27a2298132512ab588290f5bd4907cb643596c43a3216deaf31a08684b9d4a90460bff70b49b8dd6eb0ec1f669a8015281e62c57a88b94ba750e26ba19d575b9aa0ba311ddac2f73c83de41c6bce0bc28c48ae0c70b58f3d4f9621b4de37fdd501bb40dd83c66dc48f79acb3e52ecfa76f4208e4e1baced3ff92a680bb7a5d8026519e30297212d14e1821cd06ae3d87428cfafb3bffc29c366f785df93c84adf0c950f96008e9b46bd40a3e0fb80df481d9e4952df99a2b42a730dd607e83ba8287bff7d0bdf945a6e49e370cebbc91735c33253ecb039b85535af6eb4dbb3b4f452432a64d19f824030e2bc0a553c2193a97bddebfa38abe00c703c63a6c8f73110802b6d6fee92d2c558b42044b5a4e54ce7bac1bd80865aefefc1b27cbe6e52b2ac1ce377ef7f871120d20de16414b76bab6c4758f8ca0caaf5764c2a7750e08bd11505186e58a9572a3f22df19f0f22bf7f608f1936b5a7c55bdb5495e9a8e6a86c92e683fb9afdbcdb5b54752dc29c506ffe324bd2d38c6f754e7b3dfdf22bc13a174657196ef9e8a4f85515dafc915ecf5451f06a3c6434645bb250ecee464d0c3f1278421905abb7cfb74478b868526493694cd7643760b3fd4ffbfec00926d09b7b23dcd193987f7dab87b8b2c261d5d15581d118e45cbe723839c9de1d35bbc32aa47a585b97f0c9d12c0b3baf229ea81cfe6fffa16bda75c2c0af9104e3240a8465d317efcc750bff541843734', 1, '2026-12-20 13:58:49.369883+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQpjNDhlMmQ0ZC1lOTNhLTQ2NWUtYTgzMy0wMDZiODc5NmY1ZmU', 1, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x01ccc3f73df942aae8db003ad473b4570233d23dad2c9cd711a7594ea23821b182baf3c22fabfaa87408b5cc7f62764aa39dc00189822bebb144be1ed1a8308b6cfef4227ca94532ecc520dc7aef8b8e6e7e4c37c6199b56dc383a6b6308f9d7ad1312c791a5887ff3e367e46e7b7f308de444fa448e2947b33871171ef87867d145fc6770e6debdb45fa76f3f94703bdd9df6b264c569797b482dbd475071f39fc0bf6df210ce26b1ae504931e2010798f8360a327fc198f7571546965138e704bdde76057d32ad6c4357308b71932a276727c6d55dac796b8fd777e1237bde9b455fd8398e6cd9235f130f20361447754a53fb0b9ad85485aabca379f4b35d5f5a67e5a7f523bddd47a75a6fd8c09cb1b50effc1cd1f30929775f7509f249d0a1517ad1b80bb4e55e17c66ed4d8ef2aa0ba2e9037e11ac667fbd9eda39d19f2745edec574e2179e6176cb2d16cfb9958e7460ec39f9b21261b44e53f11430e2f55e96d4c21ab48e2b26d5aa9be0b819ad01a1594c558b2a55324432fc801c31c38a799ea2f58d4cf449ebb6239891ae1fe82f78816b3e5b878c175936b6e25de452f1d1888f6665cfa1ddcb7b1177e254d12c840c29b392777b7a74f54940c5bac45a2cd8f2807d0faa7e6853c2c4737ff371cda7650dd4cbb07c570bfca0b4d4d3e640768a4b38024e925c1c5c3e0b3cbf8731b452975e12ebc948d31f4f60dcfe2d1ba2b33f9f2cd38ab3db2df6686ab83934ce21bdd13b4676ef00f0e8570c8fdda7dc60c063c77f383fdd68c442892bbfe23ad2a7399907ca0ac02f0886f6403988cab8cd262f510a6c2cbf27821165ef9c9b7bac19e3fdf9a54e8ba44c1d1e4b746c085be50bb0efa1dd34b00e06879206394b8395ee4d37416c5286ceed8133213eb1db5a7d51f5fd899c5f4b122c5b571850da22e27e886ca8bdb7879c0f572626d31508778fa97532280d86ec47962e5f3376e4a630c9c8df6985795cec3c7b5bd0fc0d86a4740cb870459fb5918700731f7c0', '2026-12-20 13:58:49.226265+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQphZGY1OTRlOS01MmFhLTQxNTEtYjVlZi0wOWQxMmExNDBmZjY', 2, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x01e47196485d3aa8f64971194b508318f3973ffe59ece1bfe86066501fa77e3673addd002070bdb1320f7cb36bd1e49b460e3338538d3a2e22a2b3119f21370f8683784f1780652b8b99b215e716e173b47ce0bb18672a33810329d6c42a7cf8eea1e77577e20c1598dd9debf5a2d4ea2120d46c023fc7f6a084653cd33a8e9c35c627890eed28a2195e47ba550fd9cad54e8556f86f51dee5855e06a269cdf21eab3b8c3bb84792b308b71310066228db6ff890ab70c51c2e21b61d7263306a040925bdbeb7bb9376c13db4f0cd01ee8928d79cdf07f460824c53f1cbcb5fa7545c18e18d62a688e878655fe5dce77646552aaf1ac240f44051e5636d6b93c203154909cc9e2aba7d13717896559de699711aacd434339bd9c8278dcd6ce54b71827bb3da3455b131808978be0543e8d40428bb6f0e814b9adbd2eb3b08f4123a158a455049ec9dadf80d2945eecf8940ce998c1f61370fb63f9fe7233fe43d1ecdb99ca67397d04277c63783cdeb65fe4e9f792b2f224e8797fdbb87483c1cc4bbbbcb01cf23480805cf524823a78b6b75c43c0e0ed0d3d884365d853f6e68088de1c78836657fc1526c589b2a246d446bd47332ed04862ec8da1563d3e87cb9ab574693b6cc03fe3cd9c80dd679abb5bffbfd3be91b85d6e8780f42f10d63ec58df8aec50e61e798db57f712adcae9d5af37400100f6c6bd4235edc9261ae0a41c90b3a7f78ee066a05dec2c2a5ec60733a7b3d591f8238ed5bf4d469a07ef77e57eeaff095170799ce9955d5683a09343a139ea986caf3ff5f0ccef6e7084a9ef3cc79189ce32096adc6edfbd96c94693dd1c0c7ebd5e814a833e362912ce9695aae1603f9d77d06bfed65c3f7f0deee42374f8cd84b1cbc944199e814940eef2b9f0611897d7ce5cec6823c82df33ff5e4e2be4f09879fcda74a8dd30a9aaeacdd8108f11a8ff2fc9b5238afcca2ade8f490e48e1796218398b7ee19fa6e3943dd2029a65dc62f13de7a1b8f858177b875dc74c3b6bbd5db6283cb45d0f7f75d5cf170e82b3d307f416fedfef0c9edf0bea825cb52da9f357ea91eb42e04dc540f49a4107e8caf9f2a514e1af2f8ecb37cdbe3d99a2d0919019a3195efa3a335dc4d637766173e56544eb994bc551', '2026-12-20 13:58:49.226265+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQozYThhMTVlMS01NDBmLTQ5MmEtYjQ0OC1iMjM3NzQ5YjZlM2U', 3, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x0134c3fcaab9bc17e3161d213fe7350871c3a811ae316e1073dfaa15460222f0a43a0d3a856c4e8261b59a222619fe77a7a4291205fdfa4de9d536a67199ffdb11b13a06c344eeec850d40e7c6936b1ed699a56d3720d74f3cebb6466317e8093c9010d56c06fc86c69291bc34de4d816c205520d59ed71d65c3f11b85b3458797cc7d623de79b4706ac8412f1535bcfaaaca309d72e3bc3157afb1b00f85e2cb5eaa1d19e9593ae01f996201c303858aa8fa5aa7cb3971227d6768ae07ed8c6da4b44183db9aceba221a90d66a2bab312b47e5520d35ab35f131250f2360441e3b6b08b23e3488823ef2901c79a1b9ee475fa7290b935f896aac06deda8b6a4bb3ff6807eeb5f054b6b11f32d7531b22749df6e079b23cb018c1c40a96a1d05c3d1053e5cb4dbc9099d02fcd41ccce1d1eac3f4952035f57bb7b017af448efd2bd5669f6990d13ce25fb1e748399f9694f4e641542afde9a863fbffe4298045f000db6e1e8e6e8b286a657bc1443129a1613c19bd8ec08c782da3965a4f55864c57bc7d7a3158e2dbfef3f5e684ed0b83824fab8f5ecbdc830ceae1518dc49e33de62cb471b443df83798da000be2894df5fbf29e8fd11e7b59e6cc5bf62b868fcedb9f0155d730bec367f9a431ab732cf855caa6d324a38a0d020d0fba06ea10e81f7277e555d4be3f74ff187fe1163268a214f84f6c5ca362625b172781b54fb12f75ef8487286f3622d976b07ac76cfd1cf5b97f60e1293aa3fa6aed563c7fc65b54d56fad805c69fcbccb864136739223708c83a33b37bee041874cb2e0de6ef2fe0e234845766464ed5d9bfc01cefdd91bce5b2f9db6a954c9cadfcaac539af477212e3e21d65f244836ec5b5bc28f2c08f629175c4b16a1b493e876fbff8ca21daf598652506ab592e12363c86ef903108a3fdfb49993b96eafb6629cbd98dfe751de4e88e682bfef5da46908f440a4ed3c2af8ed4cd68ad0d20426c6f30ae7a54dd13f7346edd4f0cd535ff3c88cf5fda8e2599d8f7279dfcfd9abdc460b522e3e22dbb069e4330b3a380ec6dc4082e224e931da41ec456b90534925beb38e50530e6f4513d84b07aeac713da6a36da498682008d9c5b52d622c63809bfd44c4c62e6734ec10d56e2a502c662a915475dd994dcc3d29ae02e3dc2a10', '2026-12-20 13:58:49.226265+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_QUNBU1RBCmRjY2M2YzQ3LThjNDYtNGJjOC1hNWUzLTY3YWQwZWNhNzNmOA', 4, 'ACASTA', 'prd_QUNBU1RBCkV4Y2Vzc1Byb3RlY3RQcml2YXRlTW90b3I', 'customer', '\x0150809c7bc17780e7c8dc310a524c41f3b13d83d22a80b16a07370fff029860e46bf5c526f6d5102ef968229438f60a4f235771ea0d3d6d95836e35b8ea78914e0bc67aed92bb076680f44163dc1c01add548f41c7648f9a35acbd38c916689bfb68262d968a67a068652b27c9c62e23a646a28eb5bf26bc2191a04e6bd81a7acf20ae09a2c03703c9ae599fd9d3b179fdad61639e8b8bf8338b0bb64240b7bf80ae796aaac07a184b586e90af8d7cf7770cbf25767719e85f426a049c46f9fb4bf6683db545a9121f9ffc33a5f377ffda96db12a971ad8fd5c97f64a93899ae79cbb8f2624cbbed0c8356001f97ac68af30dbfb6a3d72fbed9cb5387f072c20b9af00a3510654879c72289dd5bae19891bfced56a9be381b93ca1e5bf00f62f5eb74a3ee5d20f366498498b1530d4d34e2f7ebce634d36c4b27d0cee143ce934505327e98208a5e585d20319d47b1580c689e614c389d6c8804ec66c797e60ca5227f492f4962eba6686d59a1037e6da95c19e4b9bf5ac49ffbf2d5c5ac3157982ff0dbad8645c5b372d89f3be5a884f23b30f5c6658f216b3b87718b92dbf9cdd9a92bc3a3fa9494c4efffb7a9f001ac386c76b9b588fdf69aa32d52b54a8027f33c79f093894f6c955e8a0744d0b02e91ccb57cd3ad229052bc2144d45376ff96e8b66bf8270bd078f99f2143a01c9f804c487ac0215fdec07e541811313dcad5bbc78ab63e97ac9409d3f605f8e4d4b480f29f6055f775c95946444a9dd7176acb5bfe5137dfbc6e9d0149e8a0d592331db659b984a164bd0bf1bbb248f2f3a46a073fd37ca02a6f20e847122d7df2da3904b618756e0b81387a1258c19b65d38d40bd9ef9eebc477bc12a023e27b736366c09406f8261fe9098dcf0066bd027d83e2b5a603c3cd675fa5831319b0f9a976c620f0066d399b1818dbaedb8be99ca9d458c3a6b5311378091d64f769c80a9cfce27a060b9199c363223e09cf791cc98c4d752e8218cd0480f535eb388c1c2484292a50d4a0711e83d9cbb0b3e40fc9224be862044431e8dec560da4fc79cfc9db28c118437b64e6bcc9c246ff6948a54c2d596652b8f4106ce4127012563055169e56993e6dead06c23ca5d797a62dd4213d2343c214b6f60e2930a8fbd2cfed3a716cbada942f9fa2d38c96b14dbae36fbaec703c3eff1f521f4ce04168704f0d4c14bb63cfb6ac90134308d7e20ee7dd04b3bec87832ebad102543180a1cb759c8fc76653b804311640dc2fc4e19df15e2fd1d309b761038971b022beabaa96b283fd24d990f61d07184cbf450d35f06610c95af5d4c685d2fafd3396fa71c0f8f6d', '2026-12-20 13:58:49.446616+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_TElGRUlTSEFSRAo0NzAzNDM1MS1mMWMwLTQzNzgtYjQyZS1iYjY2YTQyMzQ4ZGE', 5, 'LIFEISHARD', 'prd_TElGRUlTSEFSRAphYmMtcm90', 'customer', '\x0101449505114d315e66f1f4caa85612fc150e46f4e46baa2c09888f317806514a7dcd1141298e3f1f2a628e4d80cbd25c2651b1f9c65fe8bc29b8f45037183694e276fde99cf31c42cc16cdf4e4966c52260239b5c61fdc6cbd5b3ca8dbfbcec3e1449726c93799229d347d0c0b5ea3e73150612466c86152d831ab43016c28587a2fddc48195290c7bceab22eea113864bb93972013d449f0fb37ec8319216d46f3bab6be4a34737ed6700456974c0494f72cf4d1294fe9c8610174b7f90e772cd64c6b2c7d4105311e965770e9fc60395f95ed5d8af583c77e7820debb90767ef6e068949a977561696768d8fd53c1ce4ef52e8baf2f1dd840e8f2cdc1193889714076f68ca61fa5fced649fd7c05ec7fe3d5cdae12bb8572978eb7d786414bd785b33e7db1e2dfb30be819c0aa61ce08e18fa54cbc963221c17f00c084c0d44dbf26135aec518a400154fac517681f0e8d9dd65bcd4e434d83f973553647ea4a3b62eb52be66a8e92b7a1e71e6b418aa92021a430c14ad7d867b80f18c79eb2d32a2c35eec1b1b516172e30721886fc48fa6f1933e36187b4cf5f07bb2d807d0bd3e4dda5094a92a42ad1e1edd97aeba80665e8999dc0b3376c2f7d71946b484619b6e845dc37ec4a7a28ad3caf2df1517f40c25cb425fe37434a70bcb67332037bcf7fd1b5e532d0b6b0c6aad333d24667eb888e9a6915cf6ec8c6ccf4ddc55d395113d4314c3f3d51702407af5518110ac85622e044bd5a72d3366ad7da6aaca367c00bb1fc93a9b447e70d15c0eb867578bb071bc2cd916e93f708e760fb651831119fc5f353c88116c0ab69d233d3479ba75a093aa7a5d7a8d2c2a582b7f26f78f03fc450d18e1ec6f3d4005da55382db467e09411c63e9e810a32f4e4cc669102b676f70a1d86188a29ef298736f32f66721144c590ae1ba3fb06e969ae5254b284084107ba7ab41a66c6af24532ce77b5c45fadb5114bd0728c5ea1f6aad462dbc0057e9e9d719e57e39681f8b070869f51d44d54ed651e4c7528d0c567d4b80ddac7f04e855570464f5e04f0a15dd8690be7086e9ea9ee99caf0fae02f093b2dae86fb79cbf224591bd1a8551dc16018e851e9ca844194f9c770a100963a8e99425d5d416d49c33544646965cff3ddb755756912aaac7cdf03859ea7dafe65921fec2715a6e76c176e066ca7c922e9f431fc5662d3d37c8f67608a79cdbbf14aac1ffa0fb6bc56264df633ff8c790db40c78ea24a3fd981784e9edd9f16966256696217d0b5cf8de1c143fc70def756ec864085107b389904f00b692d73ff91a526c1cade8c23c47833dfe860302880822951da12845dadfca3cb2e3a6782fc72d66ef926ae6e732fcaf47fdb1851bcb7e06e8696de7da38c1b8e89108e0cbcd53878cfd14fd51119d1601a4d880bccbbfff67dc0d01fad834282eda9f196c4d7bb08204a89b83e2571e397df302fc637bddbd13a1087dda8755c6663b2a8dad4080379e9b5408105800ed6ea3e6b1dc1e5c7b7972c0779cb5a8407819dbef9ea1c2b7df8e5fca6c3c9f7d8f3af73baaf393e43a220b28cef81a2e59392b562dd3ec31f6e634b4c6b1547cf8cfe4c08a52fa8137250b15be385f4916afe64717d1116aaa05ddcd8f40d1f3259f0502d6ab4ce38cb76263cb13bb85178d5f6ea2ba302e57711b8ba8e826ed9fc0b17b31eafcd2acf4f099d06476ea5b9c145deceb83de5668ad9bc398faaf7d59878d60fa9ef30c45e2fc8f07d023053622abba414191758d1e9f7f476f1c50db7d5522ad28b7b74fd73deef9b56808310d6fa7189618c00901d2af681ba434a1640da828b5fed1339c7a9ebb9a04d10d06d02e45821f150096347a950c7554386b2e47b03ac985cec5b3243f90a37d14c9db8d35aa4445e419226dc', '2026-12-20 13:58:49.662129+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_TElGRUlTSEFSRAo4ZDQzODEyYi1lMWYwLTQ0NmUtYWQ1Ni01MzNiMDZjMWVhYmM', 6, 'LIFEISHARD', 'prd_TElGRUlTSEFSRApwaG9lbml4LXJvdA', 'customer', '\x01ffb1699534836f173ad24ad57503c05876d860bf153a7798c3ce2e29d3e35920984210beb1401df19fb5f6852cea1d25bbf49ebde6360b0050fc9410ec72f7a820d482a18542f85debab298b3fd72e4e39dda65ed383ed60daafd4e093902ceaaf4ebef6d679755716578c0924420f4399e863a57bbc7f06401d305b0e76b14a68d18f12c9018fbd2fa70f89c7939180cd27b95ffee2ffe568494d549da74acb37c90efe269aad2a15cdd22431ee6ea6c6af45db26060a485b3b2a4741040dda9ed0fc7808760b8f3ae2ac66be5a085398d3f4b4c4b5304f698bf83acfe0992455acaeca39b2699a7b73cf6825b8e095bc05d8f5efd32cacfa19e2a7aff433ff0070e8ca4c5ad1dac6159141949a25ce7a1e547146d5eb9f0b4a8a63c2e9eff42fd9aec4e3858ff5970adc72a57a3628eeaa41c4b79a50875a087b26ff9d0675155b3e65d77b9658f22311f02fbcc2f1473c50160c80c4ff17a1682dfc8cbe5ef4afe34bc127c411862b65328eff7b9c802cb5b04eb98a3ea7bfed77605312ba2604e33ee0d15cf9afa0222251252b3a82116c5d7e1d7dfa84ac8968c11041dc3674e8e0f63fd838c66f644dea4359ce2f2779e6d673e5f8a105492babc8836bf80b5121a233f40aed2c7847eedddbb7191277965a7b14192d25ac615cd82d3b0df210627364b66ee364e16d8a4dbfa3e6e282a709b90e3b0f4be41e8f61c9a12f3c0a7852838024202a9a540c89bad0c155d355b35b63425f86ffd7df583daf748f756fde4cde1c137b10a820f8d59b65a57a86e47b7b373154a73ecbfcca3f7120f58f90b1fc9398caaaa149d1fa01d3365d2e0b605a79af531ed31dd34c234a1cad8c3d6d55caaab82e5c7b97a2dc892c77e3eb4d9e7f8a88d94aa11de8b1a08cf44c6346ddfdf4d1229e7a55d76220da3b81ceacf5dd07d1535698f57ca56221ef36f22fb2a83b0d2b07acb706927f1e5acb176dac5d4723a0d286c2210e24a4822d6fd31033c68f09447a029d84d041441e43bbcd19b4d594584a1f7105910a7bf69eb2746db08931bf75a8a4eb493a2ad60af481c0d7b20e876ee6bdafc44a3d7ed582da4576b900bac9802efcf4064857775854e3580cea882e8f06cd16434583c90d1788bbd085d878aaca3569338accb4b880a6c00e0842c54916f98c92e86e351dbeb4e94b1960dc0507e3ddb64fdb5a43f3d251117107a7edf2bd11b36f2e4536f5700aefaa4708877927a982c21d12a94eadfa161703e7961b4455d9865a3c5e7e087685c122833d34da8ea1eface69fa20bc04e501aa9d8d289782f6a5ee0e8e478ca5c1015aa1890d3472297891a351a75c88a7e0807081be75f3ed7689206bb1a6141722f142491f25f9424040886513f9a6e706408337675610f63abd1cc047df73c3174a947979bd0d875512bf6a5abec0e69ea9e9257c411da12d6e3d58ff351d41446ccacd45715a391586b1c1255e95dbf02dc77c8ab1f52300bfa2550ba3d15ef768b26d59e2586a403d548b9a3af22a7e8f51d7d7837a04b91831aaa51ba3cbf075c40b2703f5e4f7db3e1996da87c22cfff5ba57b5f73e0c6d0d769d496d2e955c188eadc029b51bf787c806cbdb88d137f32890a948660899f7c957f303f8bec6c057a536026763b5b409aa70976211c47735a63d998ac063d110d071c47dae93b701709c30b13b815e5037ac849295196d786a9861590261e350fa150503c008e0028dc9e10f6af79f27978f84da3de3b8b771802efb5300ebfd9bde45dc241a082c50af7bd083256894caae52f7eb448eed0caca0d0b6eac6ecb6e3aa07b2cad040255f0514a5593533ef7b3c9389d58ad2467734f1951faa30693596bf1119cc1b5b632c5d1bbabc55b491efe238f06b951b74a10974652520fafa85cc64ee0b6f4c30e3266c0a0aa7ef1d974c18103e6805c573794039162207b02d8a7698f74c4c4746883e3b513b8eaba33e5e59e9ea549e537130af2a08d798af6ed', '2026-12-20 13:58:49.665525+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQpmN2Q2NGQ3My0yMzY2LTQwZTgtYWQxMi02MjhkODE1NzZmZjE', 7, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x0191b33543eeffa2e8cf7dd88ee410efc17a2c5b559bf484a40cb0d05e7130d2765706c4bd2ef93a627d2f424ccbbb5b62347a7570c25424959580ec12f0545f38ad41e45f1f8c7ddace17805f72342772eb26ade7ff2746242003b4329c20139c2eb0679d2b7da9ec30e5fdbea92bd7e63e2f498bd1eb22224537a69c4382660600e0615e783c43ece6c016033206b09b98a4474c981f5c3b9d7e32a7b32214423900a9b4feb13d83424f18f55a853606e777cc73a0d94c88124a2af315e31b12242a503efa264b7b6674e75cf3506f39a7c9c4116b626232a0445c008a43b772315c21bc60de485365dd5b53de3e7811ef836070559e0dbce0eb21d8b06ab58f167bb9869ae878b6909886763716d814a917e2874ab2329da730c8144784422aadfc1f9e7fef9fe8937d274a3c03d1f7c928d252a357a812cb5711a9148f94364fb673e3ca1013db1f69506ab1b1b8d6bd8918d650ae62614237a8919ab0133548e97255a403f9e566847489a902ba9d2eae2d7cedeb362415709126d5b2f4fcf02a24c8b7a9f6808a902339280e63dfa338a77857c69ac035a8a02a43cb11a0fd190b80208c222040bf14fc402ce93607681ab25c6236b40573648742e514fed727c0a44bf7daf427188e963fb7ea86dd59eafbc0b45d7919d4d35a247d01cfc295380af70e9229eb764e30c181bac4790ad9f5302f2662e8d69452cae4fb85e63b718fc6f1a7faf16db15be1e1b222a5b9f0e415a2bf0d8acb267200b588aa7f6070b396248713be25c227512b61885e2044aa2d023ef7077b923de51f6e4a8f798f8136622591b0150fcacefbbaf1a53604c7bc15178eedd9cbaec656e623fb547c0e2443a10fa4120aa82467c51bcc8822bee8d094697727b0b8614bab5030365b5ffabcffd9c6fc97bdf832707ed62e0e68c949ec075c8743ab495d799a6d54c2944028f0f99c57768c12e87edb1ed13175b9acd9a5f9bc9eb0c9be473262a722c208f2c66400ff18903f6514eefc4afd9d44fb2c', '2026-12-20 13:58:49.775569+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQo3ZGUyZDhhNi04NWY4LTRkZDctODQzZC1jN2Q2MjRiMmY3MmM', 8, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x013a8932eb6bb692657bc79532d3d7545741493575efd6d0605b8907a7682536ef986807259fd824d0a004a62b527108001e366946698c2f9e399886e1bca19055e9eab43ff2ce5f77cc0c085943b353f8a5ec8fe2aede44fc595568cc5f0b38a0d2873a6bcde6e245134b2123a66fff6299fc55638911e6b7c1947fc594d871bf95d3e52a9ade73928d2539948eece562fb7f597cb805162796dcd2e67f5cecb4a965a7c6421960567849d412f552cf74cb7f66122ee693b445adbefc5dc8d43e9573c16bb4daf3881fc031e9edb19856023792fe1d9cded56a458700c59f39c8624892280af6f0c777abf9d4ae3e0d98e5a97e037629a9181bcc95f085590d8a3bbde454123cee02318bff01596f3863ea283c44d2940dea1e9dc94cd1ff3f16b1d693f35f22a1d0f4ae0fdb14a32c3049333cedef8993282c25a306391b404621b90c2076cc9c30bdb2576116ebd726ac92569b9d78c76fde0e2d3b54f994b9b9d4d2645701537154d9f21cfd9dc41e731b9ca0b77f2c90b01b2c598ede31c6c3ebc0094a742f50a3573b6c6b350b538463456d8eb1654d16afa7a29cfe1e0a70d2c2b28efe4af10959279a5423cb4c6f48cfd00143ecc00ec14580c372bcc556917292dca8b93c9a3b7aac23a5db187bd935c41036ff3010da3a5f2b6adeb003bd9b150560f39f28de656b9dcf0f4c8e8b9693929e4925c247b1a1717b8e1236a2055289044b276dbdcc10637ae6c545426be787d17ee8f76b045aa24c9e39b19f089aa156b10f318b562b846b0fa135f692a01caab4fb27be22596cc35b45c69a46c3bc9a72e9254dee3c92672be7f88f2b2361ae7dfcacf8dc25fe3135ce053ab30a8f2fb78d308ada83abc85deb38cd9cb6f6e7cc3ff84244f08541f20b4f7d32115a828f0006dd0df7d7ef9bb5bac16612bac3b0ad3f221d572b086e2812c866062d2f1d27e666109f8905f42e8ea921289478ec48d386ab61db99af9f45ccb885c2586d13fb68cc0cf17ab93bdec70f37c33dc5f6ee93085cb8e1510821f7cb4123c1ed74440630e8da85202a22d9ba60478d479b2bab1d80177ca8cb65ea71119b3e574c1333885901431d042efae7f3f54ea668953d0cbc0421ea18f0557fca7046a17e344439b2030e5a91', '2026-12-20 13:58:49.775569+00');
INSERT INTO public.quotes OVERRIDING SYSTEM VALUE VALUES ('quo_SlVCSUxFRQo2ZDQwODAwYi1iZDg0LTQzYzgtYTE4ZS1iZjRkMzc5NDM5MjY', 9, 'JUBILEE', 'prd_SlVCSUxFRQpQSE9ORQ', 'customer', '\x0185496725309983e7b6ca9c1000572edfe8fb4e2e5c9c18a556f7e03ec5b98648712cb02bc039dcfb4e82361d82b2e20b54f22d85696d27ebefb011f58d8375da72cfbc94ab8641ed66c3e06d2ac9a1fb7fa20cf634bf825faf88c1a15af54c3bb9d7ea91cb56cd5c318c10838b96adddb72b4065e263d8eb5f2429a18d2acc94ba2c655aa7a15ad04bb952549f46dc1ea68361509bdbcd58b215487d72d9047101487dd9d5eb8500e9de850237cf9ec9c9ffd434f27b20e424e0fd7d2ae3033ffe8bd29b25270ea5ebb0981189704c12ccdfa69613d9c97395da4a73af1463ba549ea51a510ce6f4b9e2bb7003d5c14dd9bbcf86abdbbc0de736e76ce1fc91eef76e5c7f98091a9d31c15320b9772a09dd690122b47d3a257fa97602a89b990b97b46222dcdc3c93b166d02cc82c6e39bc434326d201656a20b62c20bea6da1ee0453b32f862ec4fd75fd34e7ceea0216578fd1ebde5d046416af6e40c9fabc2bb39a21857381675646aa95ca2fdee38a20826505ce8754b2636a0fba6ad0fe05fb54282e619c4e1ccc81b9768228d87f86013ad7c1a5a168125d11647148dab4fc458e71823043a0c29ad9e0f2ab9b0e826a4999fbc5b8139e16c98149d500d2f4b37f306052ffbef962010cf2c183431b323400d6c2d9dfe4fcac7d47630fb4b9c41a46e46daf6a8333a6f4de0767f1d7ded281cf0af34a3e2a383bd37995dc968746f6cb922d6e4d08a82afaed194b211d66518135572369d63712b0021c8a278319398cfa6214cd4960d85a7c31e1eef2444c333383cc5e672676039e1f0956ae7180fbf4b6fd06ed64806fb645cf0a07d2688d70fadb959193e3aa40c4215b9b5761a2b01c4413a52cc6e6a8c2c3b07473bd8740e2d67cd7ee8c63578359ae65f77bba9d1a5b3a13878f29bf9d6ba445b005e0da8a5380afdc27d8ceffe0144d02184a3d22bd64a40794cd4de74aba2c6825fd201488c31d748d801b43d353e0ca6cc811e815d2e40b8196d67b62c88cc3d6dc6773d8545b1470e7afdc953dff47a7259b3842c75b9167ed8c32d5706213fbbb986eee6cd6d43c11c2d6dc6471c30550d69317c2b44288a05688157c4273bdf8a5fee831d9e4e8fb1370c101585b437bdd393b726958203421d8b906054e833519f70be38ee2862c064', '2026-12-20 13:58:49.775569+00');
SELECT pg_catalog.setval('public.audit_seq_seq', 1, true);
SELECT pg_catalog.setval('public.commands_seq_seq', 4, true);
SELECT pg_catalog.setval('public.documents_seq_seq', 3, true);
SELECT pg_catalog.setval('public.events_seq_seq', 6, true);
SELECT pg_catalog.setval('public.policies_seq_seq', 3, true);
SELECT pg_catalog.setval('public.portal_calls_seq_seq', 1, false);
SELECT pg_catalog.setval('public.quotes_seq_seq', 9, true);
ALTER TABLE ONLY pgboss.archive
    ADD CONSTRAINT archive_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807
    ADD CONSTRAINT j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed
    ADD CONSTRAINT j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07
    ADD CONSTRAINT j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779
    ADD CONSTRAINT j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3
    ADD CONSTRAINT j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0
    ADD CONSTRAINT j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492
    ADD CONSTRAINT j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb
    ADD CONSTRAINT ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY pgboss.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);
ALTER TABLE ONLY pgboss.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name);
ALTER TABLE ONLY pgboss.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);
ALTER TABLE ONLY pgboss.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.claim_histories
    ADD CONSTRAINT claim_histories_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.claim_history_holders
    ADD CONSTRAINT claim_history_holders_pkey PRIMARY KEY (policy_id);
ALTER TABLE ONLY public.claim_history_status
    ADD CONSTRAINT claim_history_status_pkey PRIMARY KEY (mode);
ALTER TABLE ONLY public.commands
    ADD CONSTRAINT commands_lock_key UNIQUE (lock);
ALTER TABLE ONLY public.commands
    ADD CONSTRAINT commands_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_once_key_key UNIQUE (once_key);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_position_key UNIQUE ("position");
ALTER TABLE ONLY public.kysely_migration_lock
    ADD CONSTRAINT kysely_migration_lock_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.kysely_migration
    ADD CONSTRAINT kysely_migration_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.ledger
    ADD CONSTRAINT ledger_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_quote_id_key UNIQUE (quote_id);
ALTER TABLE ONLY public.portal_calls
    ADD CONSTRAINT portal_calls_id_key UNIQUE (id);
ALTER TABLE ONLY public.portal_calls
    ADD CONSTRAINT portal_calls_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.portal_turns
    ADD CONSTRAINT portal_turns_pkey PRIMARY KEY (task);
ALTER TABLE ONLY public.quotes
    ADD CONSTRAINT quotes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
CREATE INDEX archive_i1 ON pgboss.archive USING btree (archived_on);
CREATE UNIQUE INDEX j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_i1 ON pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_i2 ON pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_i3 ON pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_i4 ON pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_i5 ON pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_i1 ON pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_i2 ON pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_i3 ON pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_i4 ON pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_i5 ON pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_i1 ON pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_i2 ON pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_i3 ON pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_i4 ON pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_i5 ON pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_i1 ON pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_i2 ON pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_i3 ON pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_i4 ON pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_i5 ON pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_i1 ON pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_i2 ON pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_i3 ON pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_i4 ON pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_i5 ON pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_i1 ON pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_i2 ON pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_i3 ON pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_i4 ON pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_i5 ON pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_i1 ON pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_i2 ON pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_i3 ON pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_i4 ON pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_i5 ON pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492 USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE UNIQUE INDEX ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_i1 ON pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));
CREATE UNIQUE INDEX ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_i2 ON pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_i3 ON pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_i4 ON pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));
CREATE INDEX ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_i5 ON pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb USING btree (name, start_after) INCLUDE (priority, created_on, id) WHERE (state < 'active'::pgboss.job_state);
CREATE INDEX audit_subject_id_idx ON public.audit USING btree (subject_id);
CREATE INDEX claim_histories_customer_id_idx ON public.claim_histories USING btree (customer_id);
CREATE INDEX claim_histories_expires_at_idx ON public.claim_histories USING btree (expires_at) WHERE (record IS NOT NULL);
CREATE INDEX claim_history_holders_tax_id_digest_idx ON public.claim_history_holders USING btree (tax_id_digest);
CREATE UNIQUE INDEX commands_caller_idempotency_key_idx ON public.commands USING btree (caller, idempotency_key) WHERE (NOT key_released);
CREATE INDEX commands_owner_seq_idx ON public.commands USING btree (owner, seq);
CREATE INDEX commands_parent_id_idx ON public.commands USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX commands_seq_idx ON public.commands USING btree (seq);
CREATE INDEX commands_settled_at_idx ON public.commands USING btree (settled_at) WHERE ((owner IS NULL) AND (payload IS NOT NULL));
CREATE INDEX commands_status_seq_idx ON public.commands USING btree (status, seq);
CREATE INDEX commands_subject_id_idx ON public.commands USING btree (subject_id);
CREATE INDEX documents_subject_id_idx ON public.documents USING btree (subject_id);
CREATE INDEX events_owner_position_idx ON public.events USING btree (owner, "position");
CREATE INDEX events_policy_id_idx ON public.events USING btree (policy_id);
CREATE INDEX events_seq_idx ON public.events USING btree (seq) WHERE ("position" IS NULL);
CREATE INDEX events_subject_id_idx ON public.events USING btree (subject_id) WHERE (type = 'COMMAND_SETTLED'::text);
CREATE INDEX policies_owner_provider_seq_idx ON public.policies USING btree (owner, provider, seq);
CREATE INDEX policies_provider_product_id_seq_idx ON public.policies USING btree (provider, product_id, seq);
CREATE INDEX policies_provider_seq_idx ON public.policies USING btree (provider, seq);
CREATE INDEX policies_provider_status_seq_idx ON public.policies USING btree (provider, status, seq);
CREATE INDEX portal_calls_claim_id_idx ON public.portal_calls USING btree (claim_id);
CREATE INDEX portal_calls_sent_at_idx ON public.portal_calls USING btree (sent_at);
CREATE INDEX quotes_owner_provider_seq_idx ON public.quotes USING btree (owner, provider, seq);
CREATE INDEX quotes_provider_seq_idx ON public.quotes USING btree (provider, seq);
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492_pkey;
ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb_pkey;
ALTER TABLE ONLY pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j0856f57fcd15e62845009c3b8e806148125ed6db90db22b704e66807
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j161c0d7189e1f66da256d0b097ddae68f7ca20c7dc357f13058cdbed
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j266f593942fe3dac846199cda141bab96fb41bb3613cce4eea57ad07
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j2e527e16bed7962d79261340479e7b5597318254d8fd2a9954cb5779
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j3f168501ed9816b51a9f5765e0742e1eb034ab6bf72c9ae3f3a975e3
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j58f9f02ba0772c80d5d985bc0a84e96b24ca643d08bab657d73b26b0
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.j8aedba99e5b1a651570becf316709385948c5c8071e2bdaa32989492
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.ja4c2368f07903d6d9c7ca5f751c15b1f6b54893a07cba21ce1fcabeb
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY pgboss.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name);
ALTER TABLE ONLY pgboss.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE CASCADE;
ALTER TABLE ONLY pgboss.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.claim_history_holders
    ADD CONSTRAINT claim_history_holders_policy_id_fkey FOREIGN KEY (policy_id) REFERENCES public.policies(id) ON DELETE CASCADE;
