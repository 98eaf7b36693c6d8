import { z } from 'zod';
import type { ProviderDefinition } from '../base/host.js';

export const claimsPortal: ProviderDefinition = {
  id: 'CLAIMS_PORTAL',
  name: 'Claims Portal',
  timeZone: 'Europe/London',
  timeoutMs: 30_000,
  env: z.object({}),
  options: z.strictObject({}),
  start: () => ({ adapter: () => ({ probes: () => [] }) }),
};
