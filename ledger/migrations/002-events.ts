export default `
  create table events (
    id uuid primary key,
    seq bigint generated always as identity,
    position bigint unique,
    type text not null,
    provider text not null,
    subject_id text not null,
    policy_id text,
    owner text,
    once_key text unique,
    occurred_at timestamptz not null default now()
  );
  create index on events (seq) where position is null;
  create index on events (owner, position);
  create index on events (policy_id);
  create index on events (subject_id) where type = 'COMMAND_SETTLED';

  create table webhooks (
    id uuid primary key,
    provider text not null,
    body bytea not null,
    received_at timestamptz not null default now()
  );
`;
