import { CatalogueCache } from '../base/cache.js';
import type { ProviderDefinition } from '../base/host.js';
import { createAdapter } from './adapter.js';
import { AcastaApi, type Shared } from './api.js';
import { type Env, env, type Options, options } from './settings.js';

export const acasta: ProviderDefinition<Env, Options> = {
  id: 'ACASTA',
  name: 'Acasta',
  timeZone: 'Europe/London',
  // Acasta prints the documents before it answers, and a reply that we gave up on cannot be had again.
  timeoutMs: 90_000,
  env,
  options,
  start(host) {
    const shared: Shared = { priceLists: new CatalogueCache(host.options.priceListTtlMs) };
    return { adapter: (scope) => createAdapter(host, new AcastaApi(host, scope, shared), scope) };
  },
};
