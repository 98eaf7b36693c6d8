export default `
  create table ledger (
    singleton boolean primary key default true check (singleton),
    purpose text not null,
    data_key bytea not null
  );

  create table quotes (
    id text primary key,
    seq bigint generated always as identity,
    provider text not null,
    product_id text,
    owner text,
    record bytea not null,
    created_at timestamptz not null default now()
  );
  create index on quotes (provider, seq);
  create index on quotes (owner, provider, seq);

  create table policies (
    id text primary key,
    seq bigint generated always as identity,
    provider text not null,
    product_id text,
    quote_id text unique,
    owner text,
    status text not null,
    end_date date,
    record bytea not null,
    revision integer not null default 1,
    created_at timestamptz not null default now()
  );
  create index on policies (provider, seq);
  create index on policies (provider, product_id, seq);
  create index on policies (provider, status, seq);
  create index on policies (owner, provider, seq);

  create table documents (
    id text primary key,
    subject_id text not null,
    seq bigint generated always as identity,
    record bytea not null,
    content bytea not null
  );
  create index on documents (subject_id);
  alter table documents alter content set storage external;

  create table commands (
    id uuid primary key,
    seq bigint generated always as identity,
    kind text not null,
    provider text not null,
    caller text not null,
    owner text,
    idempotency_key text not null,
    key_released boolean not null default false,
    fingerprint text not null,
    subject_id text,
    parent_id text,
    lock text unique,
    status text not null check (status in ('PENDING', 'SUCCEEDED', 'FAILED', 'UNKNOWN')),
    instance integer not null,
    payload bytea,
    outcome bytea,
    ask_after timestamptz,
    created_at timestamptz not null default now(),
    settled_at timestamptz
  );
  create unique index on commands (caller, idempotency_key) where not key_released;
  create index on commands (seq);
  create index on commands (status, seq);
  create index on commands (owner, seq);
  create index on commands (subject_id);
  create index on commands (parent_id) where parent_id is not null;
  create index on commands (settled_at) where owner is null and payload is not null;

  create table audit (
    seq bigint generated always as identity primary key,
    action text not null,
    actor text not null,
    subject_id text not null,
    details bytea not null,
    created_at timestamptz not null default now()
  );
  create index on audit (subject_id);
`;
