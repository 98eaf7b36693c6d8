import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { SetupError } from '../schema/setup-error.js';
import type { Cipher } from './cipher.js';
import { type LedgerKeys, unlock } from './keys.js';
import { migrate } from './migrate.js';
import { PreparingClient } from './prepared.js';

/** Each module of the ledger declares its own tables here, beside the queries that use them. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Tables {}

/** The whole database, or one transaction in it: every query takes either. */
export interface Ledger {
  readonly db: Kysely<Tables>;
  readonly cipher: Cipher;
}

export type Address = pg.ClientConfig;

export interface OpenLedger extends Ledger {
  readonly address: Address;
  close(): Promise<void>;
}

/** Connects, migrates and unlocks. */
export async function openLedger(address: Address, keys: LedgerKeys, poolSize: number): Promise<OpenLedger> {
  const pool = new pg.Pool({
    ...address,
    Client: PreparingClient,
    max: poolSize,
    connectionTimeoutMillis: 5000,
    query_timeout: 60_000,
  });
  // A connection that breaks fails its own query. Left unheard, the event would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  try {
    await sql`select 1`.execute(db).catch((error: NodeJS.ErrnoException) => {
      throw new SetupError(`The ledger cannot be reached (${error.message || error.code}). Check DATABASE_URL.`);
    });
    await migrate(db);
    return { db, address, cipher: await unlock(db, keys), close: () => db.destroy() };
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

export function inTransaction<Value>(ledger: Ledger, work: (ledger: Ledger) => Promise<Value>): Promise<Value> {
  return ledger.db.transaction().execute((db) => work({ db, cipher: ledger.cipher }));
}

export async function ping({ db }: Ledger): Promise<void> {
  await sql`select 1`.execute(db);
}

// Connection lost or refused, read-only after a failover, deadlock, out of resources, shutting down.
const SQL_OUTAGE = /^(08|28|3D|55000|25006|40|53|55P03|57|58)/;
const NETWORK_OUTAGE = /^(ECONN|ENOENT|ENOTFOUND|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|EAI_AGAIN)/;

/** True if the ledger is away or busy, so that the same statement may work later. */
export function isOutage(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  if (error instanceof pg.DatabaseError) return SQL_OUTAGE.test(code);
  return (
    NETWORK_OUTAGE.test(code) ||
    /^(Connection terminated|timeout exceeded|Query read timeout)|not queryable/.test(message)
  );
}

/** Reads a position in a list ordered by `seq`. Anything else lies past the end. */
export function seqOf(position: string): string {
  return /^\d{1,18}$/.test(position) ? position : '0';
}
