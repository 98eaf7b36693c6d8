// The portal may stop an account that calls too often, so every call is entered in the ledger before it is sent.
import { isOutage } from '../../ledger/ledger.js';
import {
  admitPortalCall,
  type CallLimit,
  countPortalCalls,
  type PortalCall,
  secondsUntilRoom,
} from '../../ledger/portal-calls.js';
import type { CallBudget, CallPurpose } from '../../schema/claim-workflow/calls.js';
import { FailureError } from '../../schema/failures.js';
import type { PortalHost } from './settings.js';

export class BudgetSpentError extends FailureError {
  constructor({ id, name }: PortalHost, retryAfterSeconds: number) {
    const message = `This hour's calls to the ${name} are used up. Try again in ${retryAfterSeconds} seconds.`;
    super('ProviderUnavailable', message, { providerId: id, retryAfterSeconds });
  }
}

function limitsFor({ options }: PortalHost, purpose: CallPurpose): CallLimit[] {
  if (purpose === 'ACTION' || purpose === 'RECOVERY') return [];
  const all = { calls: options.callsPerHour };
  return purpose === 'PROBE' ? [all, { calls: options.probesPerHour, purpose }] : [all];
}

export function waitFor(host: PortalHost, purpose: CallPurpose): Promise<number> {
  return secondsUntilRoom(host.ledger, limitsFor(host, purpose));
}

/** Counts a call, or refuses it. A sign-in is never refused, since an action may be waiting for the same token. */
export async function admit(host: PortalHost, call: PortalCall, signIn: boolean): Promise<void> {
  const limits = signIn ? [] : limitsFor(host, call.purpose);
  const wait = await admitPortalCall(host.ledger, call, limits, host.options.supportRecordDays).catch(
    (error: unknown) => {
      if (!isOutage(error)) throw error;
      const details = { providerId: host.id, retryAfterSeconds: 1 };
      throw new FailureError('ProviderUnavailable', 'The ledger cannot be reached, so nothing was sent.', details);
    },
  );
  if (wait > 0) throw new BudgetSpentError(host, wait);
}

export async function budgetOf(host: PortalHost): Promise<CallBudget> {
  const [used, wait] = await Promise.all([countPortalCalls(host.ledger), waitFor(host, 'READ')]);
  return { limit: host.options.callsPerHour, used, retryAfterSeconds: wait || undefined };
}
