import { randomUUID } from 'node:crypto';
import { eventually, expectType } from '../support/checks.js';
import { useWorld } from '../support/world.js';
import { elplForm, rtaForm } from './forms.js';

/** A world with the portal alone, whose budget is whole at the start of each test. */
export function usePortal(options = {}, env = {}) {
  const world = useWorld({ providers: ['CLAIMS_PORTAL'], options: { CLAIMS_PORTAL: options }, env });
  beforeEach(() => world.database.sql('truncate portal_calls, portal_turns'));

  const simulator = () => world.simulators.CLAIMS_PORTAL;
  const as = (user, at?) =>
    world.as(
      'agent',
      { claims_portal_user: user, claims_portal_side: user.startsWith('comp') ? 'compensator' : undefined },
      at,
    );
  const [representative, compensator] = [as.bind(null, 'cr.handler'), as.bind(null, 'comp.handler')];

  const notify = async (form, actor = representative(), idempotencyKey = randomUUID()) =>
    (await actor.NotifyClaim({ input: { idempotencyKey, form } })).notifyClaim;

  /** The claim as the simulator holds it. */
  const held = (claim) => simulator().state.claims[claim.workflow.process.toLowerCase()][claim.number];

  return {
    world,
    simulator,
    as,
    representative,
    compensator,
    notify,
    held,
    /** The calls since the last reset, without sign-ins. */
    calls: () =>
      simulator()
        .calls()
        .map(({ route }) => route)
        .filter((route) => route !== 'token'),
    /** A new claim, put into a phase if one is given. The recorded calls are cleared. */
    async newClaim(process = 'RTA', changes = {}) {
      const claim = expectType(await notify(process === 'RTA' ? { rta: rtaForm() } : { elpl: elplForm() }), 'Claim');
      Object.assign(held(claim), changes);
      simulator().reset();
      return claim;
    },
    /** Enters calls that were made some minutes ago. */
    spend: (calls, minutesAgo = 0, purpose = 'READ') =>
      world.database.sql(
        `insert into portal_calls (id, operation, purpose, record, sent_at, expires_at)
         select gen_random_uuid(), 'earlier', $3, '', now() - make_interval(mins => $2), now() + interval '1 day'
         from generate_series(1, $1)`,
        [calls, minutesAgo, purpose],
      ),
    /** How many CLAIM_CHANGED events name this claim. */
    changesOf: async ({ id }) =>
      (await world.database.sql(`select 1 from events where type = 'CLAIM_CHANGED' and subject_id = $1`, [id])).length,
    settled: (id) =>
      eventually(async () => {
        const { command } = await representative().Command({ id });
        expect(['SUCCEEDED', 'FAILED']).toContain(command.status);
        return command;
      }),
  };
}

export function on(claim) {
  return { idempotencyKey: randomUUID(), claimId: claim.id, version: claim.workflow.version };
}

export async function perform(actor, claim, action, rest = {}) {
  return (await actor.PerformClaimAction({ input: { ...on(claim), action, ...rest } })).performClaimAction;
}

export async function read(actor, { id }) {
  return (await actor.WorkflowClaim({ id })).claim;
}

export const EVER = { sentFrom: '2020-01-01', sentTo: '2999-01-01' };
