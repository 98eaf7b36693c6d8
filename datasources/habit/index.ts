import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const habit: ProviderDefinition = {
  id: 'HABIT',
  name: 'Habit',
  timeZone: 'UTC',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
