import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const claimHistory: ProviderDefinition = {
  id: 'CLAIM_HISTORY',
  name: 'F&P Claim History',
  timeZone: 'Europe/Copenhagen',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
