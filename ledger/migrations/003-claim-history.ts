export default `
  create table claim_histories (
    id text primary key,
    customer_id text,
    record bytea,
    expires_at timestamptz not null
  );
  create index on claim_histories (customer_id);
  create index on claim_histories (expires_at) where record is not null;

  create table claim_history_holders (
    policy_id text primary key references policies on delete cascade,
    tax_id_digest text not null
  );
  create index on claim_history_holders (tax_id_digest);

  create table claim_history_status (
    mode text primary key,
    open boolean not null
  );
`;
