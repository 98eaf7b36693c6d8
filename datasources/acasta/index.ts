import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const acasta: ProviderDefinition = {
  id: 'ACASTA',
  name: 'Acasta',
  timeZone: 'Europe/London',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
