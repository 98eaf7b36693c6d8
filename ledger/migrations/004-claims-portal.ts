export default `
  create table portal_calls (
    seq bigint generated always as identity primary key,
    id uuid not null unique,
    operation text not null,
    purpose text not null,
    claim_id text,
    trace_id text,
    record bytea not null,
    sent_at timestamptz not null default clock_timestamp(),
    expires_at timestamptz not null
  );
  create index on portal_calls (sent_at);
  create index on portal_calls (claim_id);

  create table portal_turns (
    task text primary key,
    next_at timestamptz not null
  );
`;
