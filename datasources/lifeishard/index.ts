import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { CatalogueCache } from '../base/cache.js';
import type { ProviderDefinition } from '../base/host.js';
import { Session } from '../base/session.js';
import { createAdapter } from './adapter.js';
import { LifeIsHardApi, type Shared } from './api.js';
import { type Env, env, type Options, options } from './settings.js';

const HOUR_MS = 3600_000;
/** A token lapses by itself, so signing out is not worth holding up a shutdown. */
const SIGN_OUT_WAIT_MS = 2000;

export const lifeIsHard: ProviderDefinition<Env, Options> = {
  id: 'LIFEISHARD',
  name: 'Life is Hard',
  timeZone: 'Europe/Bucharest',
  // An offer can take 25 s, after a wait for a free place of up to half the time-out.
  timeoutMs: 60_000,
  env,
  options,
  start(host) {
    const shared: Shared = {
      session: new Session(),
      nomenclatures: new CatalogueCache(12 * HOUR_MS),
      fileNames: new LRUCache({ max: 10_000, ttl: HOUR_MS }),
    };
    return {
      adapter: (scope) => createAdapter(host, scope, shared),
      async stop() {
        const api = new LifeIsHardApi(host, { caller: null, requestId: 'stop', spendCall() {} }, shared);
        await Promise.race([api.signOut(), sleep(SIGN_OUT_WAIT_MS, undefined, { ref: false })]);
      },
    };
  },
};
