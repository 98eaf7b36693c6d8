// Cancelling, terminating and suspending: three requests to the insurer with one shape.
import { now, today } from '../../schema/calendar.js';
import { type InterruptPolicyInput, type Timing, timingOf } from '../../schema/input/policy.js';
import { faultIf, unsupported } from '../../schema/input/rules.js';
import type { Policy } from '../../schema/policy.js';
import type { PolicyWrite } from '../ports/servicing.js';
import type { Change } from './api.js';
import type { Habit } from './habit.js';
import { refOf } from './ids.js';
import { habitData, toPolicy } from './mappers.js';
import { REASONS } from './states.js';
import { verdictOn } from './verdicts.js';
import { toTimestamp } from './wire.js';

const INTERRUPTIONS = {
  cancellation: { route: 'cancelPolicy', timestamp: 'canceled_ts' },
  termination: { route: 'terminatePolicy', timestamp: 'terminated_ts' },
  suspension: { route: 'suspendPolicy', timestamp: 'suspended_ts' },
} as const;

/** Habit mixes underscores and hyphens here. */
const WHEN: Record<Timing, string> = {
  NOW: 'immediate',
  ON_DATE: 'specific_date',
  NEXT_RENEWAL: 'on-next-renewal',
  NEXT_PAYMENT: 'on-next-payment',
};

/** No write answers with the policy's state. */
export async function readAgain({ api }: Habit, before: Policy): Promise<Policy> {
  const { product, id } = refOf(before.id);
  const policy = toPolicy(product, await api.row('getPolicy', { product, policy: id }), habitData(before).memory);
  return { ...policy, quoteId: policy.quoteId ?? before.quoteId };
}

export function interrupting(
  habit: Habit,
  kind: keyof typeof INTERRUPTIONS,
): PolicyWrite<InterruptPolicyInput, Change> {
  const { api, host, scope } = habit;
  const { route, timestamp } = INTERRUPTIONS[kind];
  return {
    check({ input }) {
      const isBackdated = input.date && input.date < today(host.timeZone) && !scope.caller?.staff;
      return [...faultIf(isBackdated, 'date', 'must not be in the past'), ...unsupported(input, 'Habit', 'previewId')];
    },
    prepare({ policy, input }) {
      const { product, id } = refOf(policy.id);
      const timing = timingOf(input);
      // Habit wants the timestamp for an immediate one too.
      const isDated = timing === 'NOW' || timing === 'ON_DATE';
      const at = input.date && input.date !== today(host.timeZone) ? `${input.date}T00:00:00.000Z` : now();
      const body = {
        reason: REASONS[input.reason ?? 'OTHER'],
        when: WHEN[timing],
        [timestamp]: isDated ? toTimestamp(at) : undefined,
      };
      return { route, params: { product, policy: id }, body };
    },
    async send(change, { policy }) {
      await api.write(change);
      return readAgain(habit, policy);
    },
    async ask(_change, { policy: before }) {
      const policy = await readAgain(habit, before);
      const isNew = policy[kind] && (!before[kind] || policy[kind].effectiveAt !== before[kind].effectiveAt);
      return verdictOn(isNew && policy);
    },
  };
}
