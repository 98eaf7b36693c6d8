import { randomUUID } from 'node:crypto';
import { expectType } from '../support/checks.js';

export const provider = 'CLAIM_HISTORY';
export const CPR = '0503850000';
export const NAME = 'Mette Prøvesen';
export const CVR = '12345674';

export function inputWith(changes = {}) {
  return {
    idempotencyKey: randomUUID(),
    taxId: { cpr: CPR },
    customerName: NAME,
    consents: { history: true, arrears: true },
    groups: ['001/001'],
    companies: ['VIR000002'],
    ...changes,
  };
}

export async function ask(actor, changes = {}) {
  return (await actor.RequestClaimHistory({ input: inputWith(changes) })).requestClaimHistory;
}

export async function historyFor(actor, changes = {}) {
  return expectType(await ask(actor, changes), 'ClaimHistory');
}

export async function setOpen(actor, open, idempotencyKey = randomUUID()) {
  const variables = { input: { idempotencyKey } };
  return open
    ? (await actor.OpenClaimHistoryExchange(variables)).openClaimHistoryExchange
    : (await actor.CloseClaimHistoryExchange(variables)).closeClaimHistoryExchange;
}

export async function auditOf(world, subjectId) {
  const document =
    'query ($subjectId: ID) { auditRecords(filter: { subjectId: $subjectId }) { nodes { action actor details createdAt } } }';
  return (await world.as('admin').data(document, { subjectId })).auditRecords.nodes;
}

/** Every row of every table as text, with binary columns readable too. */
export async function dumpOf({ database }) {
  const tables = await database.sql(
    `select schemaname || '.' || quote_ident(tablename) as name from pg_tables where schemaname in ('public', 'pgboss')`,
  );
  const rows = [];
  for (const { name } of tables) rows.push(...(await database.sql(`select * from ${name}`)));
  return rows
    .flatMap((row) => Object.values(row))
    .map((value) => (Buffer.isBuffer(value) ? value.toString() : JSON.stringify(value)))
    .join('\n');
}

/** Runs a test against a further server, with other settings, on the world's ledger. */
export async function withReplica(world, changes, test) {
  const replica = await world.replica(changes);
  try {
    return await test(replica);
  } finally {
    await replica.stop();
  }
}
