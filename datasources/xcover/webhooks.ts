import { z } from 'zod';
import type { Cue, Webhooks } from '../ports/webhooks.js';
import { policyIdOf } from './policy-mappers.js';
import type { XCoverHost } from './settings.js';
import { isSignedBy } from './signature.js';

const EVENTS = new Map<string, Cue['type']>([
  ['BOOKING_CREATED', 'POLICY_ISSUED'],
  ['BOOKING_UPDATED', 'POLICY_CHANGED'],
  ['BOOKING_CANCELLED', 'POLICY_CANCELLED'],
  ['RENEWAL_CREATED', 'POLICY_CHANGED'],
  ['RENEWAL_NOTIFICATION', 'RENEWAL_DUE'],
  ['RENEWAL_DUE', 'RENEWAL_DUE'],
  ['RENEWAL_EXPIRED', 'POLICY_CHANGED'],
]);

const xcoverWebhook = z.object({ event: z.string(), payload: z.record(z.string(), z.unknown()) });
const bookingNumber = z.string().regex(/^[\w-]{1,64}$/);

export function webhooks({ env: { WEBHOOK_KEY: key, WEBHOOK_SECRET: secret }, options }: XCoverHost): Webhooks {
  return {
    verify: (headers) => !!key && !!secret && isSignedBy({ key, secret }, headers, options.webhookSkewSeconds),
    cue(body) {
      const { event = '', payload = {} } = xcoverWebhook.safeParse(body).data ?? {};
      const type = EVENTS.get(event);
      // In a renewal's payload, `id` is the renewal.
      const number = bookingNumber.safeParse(event.startsWith('RENEWAL') ? payload.package_id : payload.id).data;
      return type && number ? { type, policyId: policyIdOf(number) } : undefined;
    },
  };
}
