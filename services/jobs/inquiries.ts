import type { Job } from '../app.js';
import { INQUIRIES, reconcile } from '../commands/reconcile.js';

export const askProvider: Job<{ commandId: string }> = {
  queue: INQUIRIES,
  run: (context, { commandId }) => reconcile(context, commandId),
};
