import type { ProviderDefinition } from '../base/host.js';
import { createAdapter } from './adapter.js';
import { XCoverApi } from './api.js';
import { type Env, env, type Options, options } from './settings.js';

export const xcover: ProviderDefinition<Env, Options> = {
  id: 'XCOVER',
  name: 'XCover',
  timeZone: 'UTC',
  timeoutMs: 30_000,
  env,
  options,
  start: (host) => ({ adapter: (scope) => createAdapter(host, new XCoverApi(host, scope)) }),
};
