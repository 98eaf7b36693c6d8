import { readdir } from 'node:fs/promises';
import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { SetupError } from '../schema/setup-error.js';
import type { Tables } from './ledger.js';

const FOLDER = new URL('migrations/', import.meta.url);

/** Each file in `migrations/` exports its SQL. A released one is never edited. */
async function getMigrations(): Promise<Record<string, Migration>> {
  const migrations: Record<string, Migration> = {};
  for (const file of await readdir(FOLDER)) {
    const name = /^(\d+-[\w-]+)\.[jt]s$/.exec(file)?.[1];
    if (!name) continue;
    const { default: statements }: { default: string } = await import(`./migrations/${name}.js`);
    migrations[name] = { up: async (db) => void (await sql.raw(statements).execute(db)) };
  }
  return migrations;
}

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations } }).migrateToLatest();
  if (!error) return;
  const { message } = error as Error;
  throw new SetupError(
    message.includes('is missing')
      ? 'This ledger was written by a later release. Upgrade Covergraph.'
      : `The ledger could not be migrated: ${message}`,
  );
}
