import { join } from 'node:path';
import { startEmbeddedPostgres } from '../ledger/embedded.js';
import { type OpenLedger, openLedger } from '../ledger/ledger.js';
import type { Settings } from './settings/settings.js';

/** The ledger at DATABASE_URL, or else an embedded one in DATA_DIR, which stops when it is closed. */
export async function openStorage(settings: Settings): Promise<OpenLedger> {
  const { DATABASE_URL, DATABASE_POOL_SIZE } = settings;
  const purpose = settings.demo ? 'demo' : 'serve';
  const keys = { purpose, key: settings.ENCRYPTION_KEY, previousKey: settings.ENCRYPTION_KEY_PREVIOUS } as const;
  if (DATABASE_URL) return openLedger({ connectionString: DATABASE_URL }, keys, DATABASE_POOL_SIZE);

  const postgres = await startEmbeddedPostgres(join(settings.DATA_DIR, 'postgres'));
  try {
    // Stated, so that PGPORT and PGSSLMODE in the environment do not apply.
    const ledger = await openLedger({ ...postgres.address, port: 5432, ssl: false }, keys, DATABASE_POOL_SIZE);
    return { ...ledger, close: () => ledger.close().finally(postgres.stop) };
  } catch (error) {
    await postgres.stop();
    throw error;
  }
}
