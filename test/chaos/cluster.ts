import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type EmbeddedPostgres, startEmbeddedPostgres } from '../../ledger/embedded.js';
import { slugOf } from '../../schema/provider.js';
import { type IdentityProvider, startIdentityProvider } from '../../simulators/identity.js';
import { startSimulators } from '../../simulators/index.js';
import type { Simulator } from '../../simulators/kit/simulator.js';
import { sql } from '../support/database.js';
import { type ServerProcess, startProcess } from '../support/process.js';

const TIMEOUT_MS = 3000;

/** Two server processes on one PostgreSQL of their own, with fsync on. */
export class Cluster {
  servers: ServerProcess[] = [];
  simulators: Simulator[] = [];
  identity: IdentityProvider;
  /** The simulators' sample books, which are not this run's sales. */
  soldBefore = new Set<string>();
  private postgres: EmbeddedPostgres;
  private readonly key = randomBytes(32).toString('base64');
  private readonly folder = mkdtempSync(join(tmpdir(), 'covergraph-chaos-'));
  // PostgreSQL gets a new socket folder at each start, so the servers know it by a link.
  private readonly socket = join(this.folder, 'socket');
  private readonly databaseUrl = `postgres://covergraph@localhost:5432/postgres?host=${this.socket}`;

  async start(providers: string[]) {
    await this.startDatabase();
    this.identity = await startIdentityProvider();
    this.simulators = await startSimulators({ only: providers });
    for (const simulator of this.simulators) {
      for (const { number } of simulator.sales()) this.soldBefore.add(`${simulator.id} ${number}`);
    }
    const starts = await Promise.allSettled([0, 1].map((index) => this.startServer(index)));
    for (const start of starts) if (start.status === 'rejected') throw start.reason;
  }

  sql(text) {
    return sql(this.databaseUrl, text);
  }

  async killServer(index) {
    await this.servers[index].kill();
    await this.startServer(index);
  }

  /** SIGQUIT is PostgreSQL's immediate shutdown: no checkpoint, and crash recovery at the next start. */
  async crashDatabase() {
    process.kill(Number.parseInt(readFileSync(join(this.folder, 'postgres/postmaster.pid'), 'utf8'), 10), 'SIGQUIT');
    await sleep(1500);
    rmSync(this.postgres.address.host, { recursive: true, force: true });
    await this.startDatabase();
  }

  async stop() {
    await Promise.all(this.servers.map((server) => server.stop()));
    await Promise.all([this.identity, ...this.simulators].map((simulator) => simulator?.stop()));
    await this.postgres?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async startDatabase() {
    this.postgres = await startEmbeddedPostgres(join(this.folder, 'postgres'));
    rmSync(this.socket, { force: true });
    symlinkSync(this.postgres.address.host, this.socket);
  }

  private async startServer(index) {
    const env = Object.assign(
      { DATABASE_URL: this.databaseUrl, ENCRYPTION_KEY: this.key, ABSENCE_GRACE_MS: String(TIMEOUT_MS) },
      this.identity.env,
      ...this.simulators.map(({ id, env }) => ({ ...env, [`${id}_TIMEOUT_MS`]: String(TIMEOUT_MS) })),
    );
    const providers = Object.fromEntries(this.simulators.map(({ id, options }) => [slugOf(id), options]));
    this.servers[index] = await startProcess('serve', { env, file: { providers } });
  }
}
