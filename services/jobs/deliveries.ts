import { Webhook } from 'standardwebhooks';
import { request } from 'undici';
import type { Job } from '../app.js';
import { DELIVERIES, type Delivery } from '../recording.js';

const TIMEOUT_MS = 15_000;

/** Posts an event to one of the operator's addresses, signed by the Standard Webhooks scheme. A throw means a retry. */
export const deliverEvent: Job<Delivery> = {
  queue: DELIVERIES,
  async run({ app }, { id, type, providerId, subjectId, occurredAt, target: digest }) {
    const target = app.rules.eventTargets.find(({ url }) => app.ledger.cipher.digest(url) === digest);
    // It has been taken out of the settings since.
    if (!target) return;
    const body = JSON.stringify({ type, timestamp: occurredAt, data: { id, provider: providerId, subjectId } });
    const sentAt = new Date();
    const response = await request(target.url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
        'webhook-signature': new Webhook(target.secret).sign(id, sentAt, body),
      },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body.dump();
    if (response.statusCode >= 300) throw new Error(`A webhook target answered ${response.statusCode}`);
  },
};
