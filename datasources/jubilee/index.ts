import { CatalogueCache } from '../base/cache.js';
import type { ProviderDefinition } from '../base/host.js';
import { Session } from '../base/session.js';
import { createAdapter } from './adapter.js';
import { JubileeApi, type Shared } from './api.js';
import { type Env, env, type Options, options } from './settings.js';

export const jubilee: ProviderDefinition<Env, Options> = {
  id: 'JUBILEE',
  name: 'Jubilee',
  timeZone: 'Europe/Amsterdam',
  timeoutMs: 30_000,
  env,
  options,
  start(host) {
    const shared: Shared = { session: new Session(), catalogue: new CatalogueCache(3600_000) };
    return { adapter: (scope) => createAdapter(host, new JubileeApi(host, scope, shared)) };
  },
};
