import { CatalogueCache } from '../base/cache.js';
import type { ProviderDefinition } from '../base/host.js';
import { Session } from '../base/session.js';
import { createAdapter } from './adapter.js';
import { answering } from './answering.js';
import { ClaimHistoryApi, type Shared } from './api.js';
import { createGate } from './gate.js';
import { type Env, env, type Options, options } from './settings.js';

export const claimHistory: ProviderDefinition<Env, Options> = {
  id: 'CLAIM_HISTORY',
  name: 'F&P Claim History',
  timeZone: 'Europe/Copenhagen',
  timeoutMs: 30_000,
  env,
  options,
  start(host) {
    const shared: Shared = { session: new Session(), companies: new CatalogueCache(3600_000) };
    const gate = createGate(host);
    return {
      adapter: (scope) =>
        createAdapter(host, new ClaimHistoryApi(host, scope, shared), gate && answering(host, scope.requestId, gate)),
    };
  },
};
