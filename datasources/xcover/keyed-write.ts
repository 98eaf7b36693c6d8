// Settles an unknown outcome through XCover's idempotency key: the same bytes under the same key give the first result.
import { type Instant, now } from '../../schema/calendar.js';
import { FailureError } from '../../schema/failures.js';
import type { Write } from '../ports/write.js';
import type { XCoverHost } from './settings.js';

export interface Keyed<Plan> {
  /** No later than XCover first saw the key. */
  preparedAt: Instant;
  plan: Plan;
}

type KeyedWrite<Request, Result, Plan> = Write<Request, Result, Keyed<Plan>> &
  Required<Pick<Write<Request, Result, Keyed<Plan>>, 'ask'>>;

/** `send` must build the same request from the same plan, however much later it runs. */
interface Steps<Request, Result, Plan> extends Omit<Write<Request, Result, Plan>, 'ask'> {
  /** Reads the result, if the write took place. Given only where a read can tell. */
  look?(plan: Plan, request: Request): Promise<Result | undefined>;
}

/** A 409 that explains nothing may be the key's doing, so it proves nothing. */
function isClearRefusal({ failure }: FailureError): boolean {
  return ['InvalidInput', 'Declined', 'Conflict'].includes(failure.__typename) && failure.providerCode !== 'HTTP 409';
}

export function keyedWrite<Request, Result, Plan>(
  { options }: XCoverHost,
  { check, prepare, send, look }: Steps<Request, Result, Plan>,
): KeyedWrite<Request, Result, Plan> {
  return {
    check,
    prepare: async (request) => ({ plan: await prepare(request), preparedAt: now() }),
    send: ({ plan }, request, commandId) => send(plan, request, commandId),
    async ask({ plan, preparedAt }, request, commandId) {
      // Once XCover has forgotten the key, a repeat would be a second write, and only a read can tell.
      let conclusive = look !== undefined;
      if (Date.now() - Date.parse(preparedAt) < options.repeatWithinHours * 3600_000) {
        try {
          return { is: 'done', result: await send(plan, request, commandId) };
        } catch (error) {
          if (!(error instanceof FailureError)) throw error;
          conclusive = isClearRefusal(error);
        }
      }
      const result = await look?.(plan, request);
      if (result !== undefined) return { is: 'done', result };
      return { is: conclusive ? 'absent' : 'open' };
    },
  };
}
