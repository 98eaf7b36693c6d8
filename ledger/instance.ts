import { randomInt } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import pg from 'pg';
import type { Address } from './ledger.js';

const LOCK_CLASS = 0x636f76;
const HEARTBEAT_MS = 5000;

/** Proof to other replicas that this process lives: an advisory lock, which PostgreSQL frees when the process dies. */
export interface Instance {
  readonly id: number;
  close(): Promise<void>;
}

export async function registerInstance(address: Address): Promise<Instance> {
  const id = randomInt(1, 2 ** 31);
  let client: pg.Client | undefined;
  let closed = false;
  let timer: NodeJS.Timeout | undefined;

  async function connect(): Promise<void> {
    client = new pg.Client({ ...address, connectionTimeoutMillis: 5000, query_timeout: 10_000 });
    client.on('error', () => {});
    await client.connect();
    // A machine that vanishes closes no connection, so silence ends the session too.
    await client.query(`set idle_session_timeout = '30s'; select pg_advisory_lock(${LOCK_CLASS}, ${id})`);
  }

  async function beat(): Promise<void> {
    let wait = HEARTBEAT_MS;
    try {
      await client?.query('select 1');
    } catch {
      await client?.end();
      if (!closed) await connect().catch(() => (wait = 500));
      if (closed) await client?.end();
    }
    if (!closed) timer = setTimeout(beat, wait);
  }

  await connect();
  timer = setTimeout(beat, HEARTBEAT_MS);
  return {
    id,
    async close() {
      closed = true;
      clearTimeout(timer);
      await client?.end();
    },
  };
}

export const LIVE_INSTANCES: RawBuilder<number> = sql`(
  select objid::bigint from pg_locks
  where locktype = 'advisory' and classid = ${sql.lit(LOCK_CLASS)} and objsubid = 2 and granted
    and database = (select oid from pg_database where datname = current_database())
)`;
