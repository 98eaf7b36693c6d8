import type { Job } from '../app.js';
import { readWebhook, WEBHOOKS } from '../webhooks.js';

export const actOnWebhook: Job<{ webhookId: string }> = {
  queue: WEBHOOKS,
  run: (context, { webhookId }) => readWebhook(context, webhookId),
};
