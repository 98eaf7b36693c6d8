// One person's rows, across the tables. A person is the `sub` of their tokens.
import { sql } from 'kysely';
import type { Ledger } from './ledger.js';

export interface Belongings {
  policyIds: string[];
  quoteIds: string[];
  documentIds: string[];
  commandIds: string[];
}

export async function findBelongings({ db }: Ledger, sub: string): Promise<Belongings> {
  const ids = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);
  const policies = await db
    .selectFrom('policies')
    .select(['id', 'quote_id'])
    .where('owner', '=', sub)
    .orderBy('seq')
    .execute();
  const policyIds = ids(policies);
  const issued = policies.flatMap(({ quote_id }) => quote_id ?? []);
  // A quote that has become a policy is that policy's owner's, whoever asked for it.
  const quotes = await sql<{ id: string }>`
    select id from quotes
    where id = any(${issued}) or (owner = ${sub} and not exists (select from policies where quote_id = quotes.id))
    order by seq`.execute(db);
  const subjects = sql<string>`any(${[...policyIds, ...issued, ...ids(quotes.rows)]})`;
  const documents = await db
    .selectFrom('documents')
    .select('id')
    .where('subject_id', '=', subjects)
    .orderBy('seq')
    .execute();
  const commands = await db
    .selectFrom('commands')
    .select('id')
    .where(({ eb, or }) => or([eb('owner', '=', sub), eb('subject_id', '=', subjects), eb('parent_id', '=', subjects)]))
    .orderBy('seq')
    .execute();
  return { policyIds, quoteIds: ids(quotes.rows), documentIds: ids(documents), commandIds: ids(commands) };
}

/** Commands keep their rows and their locks, so that no quote can be issued again. Policies are the caller's to rewrite. */
export async function eraseBelongings({ db }: Ledger, sub: string, belongings: Belongings): Promise<void> {
  const among = (ids: string[]): ReturnType<typeof sql<string>> => sql<string>`any(${ids})`;
  await db.deleteFrom('documents').where('id', '=', among(belongings.documentIds)).execute();
  await db.deleteFrom('quotes').where('id', '=', among(belongings.quoteIds)).execute();
  await db
    .updateTable('commands')
    .set({
      payload: null,
      outcome: null,
      owner: null,
      fingerprint: '',
      idempotency_key: sql`id::text`,
      caller: sql`case when caller = ${sub} then 'erased' else caller end`,
    })
    .where('id', '=', among(belongings.commandIds))
    .execute();
  for (const table of ['policies', 'quotes', 'events'] as const) {
    await db.updateTable(table).set({ owner: null }).where('owner', '=', sub).execute();
  }
}
