import { type Generated, sql } from 'kysely';
import type { Event, EventType } from '../schema/event.js';
import type { ProviderId } from '../schema/provider.js';
import { inTransaction, type Ledger, seqOf } from './ledger.js';

declare module './ledger.js' {
  interface Tables {
    events: {
      id: string;
      seq: Generated<string>;
      /** Null until `publishEvents` has seen the event committed. */
      position: string | null;
      type: EventType;
      provider: ProviderId;
      subject_id: string;
      policy_id: string | null;
      owner: string | null;
      once_key: string | null;
      occurred_at: Generated<Date>;
    };
  }
}

export interface NewEvent {
  type: EventType;
  providerId: ProviderId;
  subjectId: string;
  /** The policy whose owner may see the event. */
  policyId?: string;
  owner: string | null;
  /** Of all events with one such key, only the first is kept. */
  onceKey?: string;
}

export type KeptEvent = Omit<Event, 'cursor'> & { position: string; owner: string | null };

const PUBLISH_LOCK = 0x636f76657674;

/** Gives the events that were new. */
export async function insertEvents<Added extends NewEvent & { id: string }>(
  { db }: Ledger,
  events: Added[],
): Promise<Added[]> {
  const rows = events.map(({ id, type, providerId, subjectId, policyId, owner, onceKey }) => ({
    id,
    type,
    owner,
    provider: providerId,
    subject_id: subjectId,
    policy_id: policyId,
    once_key: onceKey,
  }));
  const added = await db
    .insertInto('events')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  return events.filter((event) => added.some(({ id }) => id === event.id));
}

/**
 * Numbers the events that have committed, and gives the last position. A number drawn at insert would let a
 * slow transaction commit behind a reader's cursor; one given after commit, under a lock, cannot.
 */
export async function publishEvents(ledger: Ledger): Promise<string> {
  const state = sql<{ last: string; waiting: boolean }>`
    select coalesce(max(position), 0) as last, exists (select from events where position is null) as waiting from events`;
  const [before] = (await state.execute(ledger.db)).rows;
  if (!before?.waiting) return before?.last ?? '0';
  return inTransaction(ledger, async ({ db }) => {
    await sql`select pg_advisory_xact_lock(${PUBLISH_LOCK})`.execute(db);
    await sql`
      update events set position = numbered.position
      from (
        select id, (select coalesce(max(position), 0) from events) + row_number() over (order by seq) as position
        from events where position is null
      ) as numbered
      where events.id = numbered.id`.execute(db);
    return (await state.execute(db)).rows[0]?.last ?? '0';
  });
}

/** Oldest first. */
export async function listEvents(
  { db }: Ledger,
  { owner, types }: { owner?: string; types?: EventType[] },
  after: string | undefined,
  size: number,
): Promise<KeptEvent[]> {
  let query = db
    .selectFrom('events')
    .selectAll()
    .where('position', '>', seqOf(after ?? '0'));
  if (owner !== undefined) query = query.where('owner', '=', owner);
  if (types !== undefined) query = query.where('type', '=', sql<EventType>`any(${types})`);
  const rows = await query.orderBy('position').limit(size).execute();
  return rows.map((row) => ({
    id: row.id,
    type: row.type,
    providerId: row.provider,
    subjectId: row.subject_id,
    occurredAt: row.occurred_at.toISOString(),
    position: row.position ?? '0',
    owner: row.owner,
  }));
}
