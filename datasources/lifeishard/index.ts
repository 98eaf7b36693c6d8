import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const lifeIsHard: ProviderDefinition = {
  id: 'LIFEISHARD',
  name: 'Life is Hard',
  timeZone: 'Europe/Bucharest',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
