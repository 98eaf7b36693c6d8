import { takePortalTurn } from '../../ledger/portal-calls.js';
import { today } from '../../schema/calendar.js';
import { FailureError } from '../../schema/failures.js';
import type { ClaimChange } from '../ports/claim-workflow.js';
import type { PortalApi } from './api.js';
import { waitFor } from './budget.js';
import type { Acting, Desk } from './desk.js';
import { claimIdOf } from './ids.js';
import { dateRange } from './mappers.js';
import { readNotifications } from './notifications.js';
import { phasesOf } from './phases.js';
import type { Options } from './settings.js';
import { TIME_ZONE } from './wire.js';

/** A search of one phase or, without a phase, a look at the notifications. */
interface Poll extends Acting {
  phase?: string;
}

const HOUR_MS = 3600_000;
/** Fewer than 60, so that a round that is missed is caught up within the hour. */
const ROUNDS_PER_HOUR = 50;
/** A search must have a range of dates, and a child's claim can stay open for years. */
const PORTAL_OPENED = '2010-04-30';

function pollsOf(options: Options): Poll[] {
  return options.backgroundUsers.flatMap(({ user, side = options.side, phases }) =>
    options.processes.flatMap((process) =>
      [...(phases ?? phasesOf(options, process, side)), undefined].map((phase) => ({
        actor: { user, side },
        process,
        phase,
      })),
    ),
  );
}

async function look(desk: Desk, api: PortalApi, { process, phase }: Poll): Promise<ClaimChange[]> {
  if (phase === undefined) {
    return (await readNotifications(desk, api)).flatMap(({ id, claimId }) => (claimId ? { claimId, mark: id } : []));
  }
  const criteria = { phaseCacheId: phase, ...dateRange('sent', PORTAL_OPENED, today(TIME_ZONE)) };
  return (await api.summaries('searchClaims', criteria)).map(({ applicationId, activityEngineGuid }) => ({
    claimId: claimIdOf(process, applicationId),
    mark: activityEngineGuid,
  }));
}

/** One round. The portal forbids both a burst of polls and the same poll twice in an hour. */
export async function* poll(desk: Desk): AsyncIterable<ClaimChange[]> {
  const { host } = desk;
  const polls = pollsOf(host.options);
  let left = Math.ceil(polls.length / ROUNDS_PER_HOUR);
  // A poll that the budget holds back keeps its turn.
  if (left === 0 || (await waitFor(host, 'POLL')) > 0) return;
  for (const one of polls) {
    if (!(await takePortalTurn(host.ledger, JSON.stringify(one), HOUR_MS))) continue;
    yield await look(desk, desk.api(one, 'POLL'), one).catch((error: unknown) => {
      if (!(error instanceof FailureError)) throw error;
      const { __typename: failure, providerCode } = error.failure;
      host.log.warn({ process: one.process, phase: one.phase, failure, providerCode }, 'a poll failed');
      return [];
    });
    if (--left === 0 || (await waitFor(host, 'POLL')) > 0) return;
  }
}
