import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const xcover: ProviderDefinition = {
  id: 'XCOVER',
  name: 'XCover',
  timeZone: 'UTC',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
