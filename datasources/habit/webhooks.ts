import { sameSecret } from '../base/secrets.js';
import { fieldsOf } from '../base/wire.js';
import type { Webhooks } from '../ports/webhooks.js';
import { idOf } from './ids.js';
import type { HabitHost } from './settings.js';
import { textOf } from './wire.js';

export function webhooks({ env: { WEBHOOK_KEY } }: HabitHost): Webhooks {
  return {
    verify: (headers) => Boolean(WEBHOOK_KEY) && sameSecret(headers['x-api-key'], WEBHOOK_KEY ?? ''),
    cue(body) {
      const fields = fieldsOf(body);
      // The first spelling is the documented one.
      const product = textOf(fields.insuraceproduct_id) ?? textOf(fields.insuranceproduct_id);
      const policy = textOf(fields.policy_id);
      if (!product || !policy) return undefined;
      // An event has no type. Only a cancellation has this field.
      const type = fields.cancelation_ts ? 'POLICY_CANCELLED' : 'POLICY_CHANGED';
      return { policyId: idOf('policy', product, policy), type };
    },
  };
}
