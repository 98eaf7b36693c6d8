// Starting a claim. No version protects it, so a second sending would make a second claim.
import { addTo, type Day, today } from '../../schema/calendar.js';
import type { CnfInput, NotifyClaimInput } from '../../schema/claim-workflow/input/commands.js';
import { FailureError } from '../../schema/failures.js';
import { fold } from '../../schema/input/rules.js';
import type { ChangedClaim, ClaimStep } from '../ports/claim-workflow.js';
import type { Verdict } from '../ports/write.js';
import type { PortalApi } from './api.js';
import type { Acting, Desk } from './desk.js';
import { toElplCnf } from './forms/elpl.js';
import { toRtaCnf } from './forms/rta.js';
import { existing, PROVIDER } from './ids.js';
import { dateRange, toClaim } from './mappers.js';
import { checkCnf, processOf } from './rules.js';
import { type PortalFields, type PortalSummary, portalClaim, portalClaimInfo, TIME_ZONE, valueAt } from './wire.js';

interface Plan extends Acting {
  form: PortalFields;
  day: Day;
}

const REFERENCE = 'ClaimAndClaimantDetails.ClaimantRepresentative.CompanyDetails.ReferenceNumber';
const CLAIMANT = 'ClaimAndClaimantDetails.ClaimantDetails.PersonalDetails';
/** The search may match part of a reference, so a claim is ours only if all of these agree. */
const IDENTITY = [REFERENCE, `${CLAIMANT}.Name`, `${CLAIMANT}.Surname`];
const MAX_CANDIDATES = 3;

export function toCnf({ rta, elpl }: CnfInput): PortalFields {
  return rta ? toRtaCnf(rta) : toElplCnf(existing(elpl, 'form'));
}

function changed({ host }: Desk, { process }: Plan, summary: PortalSummary): ChangedClaim {
  return { claim: toClaim(host.options, process, summary), mark: summary.activityEngineGuid };
}

async function findSent(desk: Desk, plan: Plan, api: PortalApi): Promise<Verdict<ChangedClaim>> {
  const candidates = await api.summaries('searchClaims', {
    CRReferenceNumber: String(valueAt(plan.form, REFERENCE)),
    ...dateRange('sent', addTo(plan.day, { days: -1 }), addTo(plan.day, { days: 1 })),
    sortField: 'ApplicationId',
    sortOrder: 'Desc',
  });
  let doubt = candidates.length > MAX_CANDIDATES;
  for (const summary of candidates.slice(0, MAX_CANDIDATES)) {
    const claim = await api.read('getClaim', portalClaim, { id: summary.applicationId });
    const agrees = (path: string): boolean =>
      fold(String(valueAt(claim, path))) === fold(String(valueAt(plan.form, path)));
    if (IDENTITY.every(agrees)) return { is: 'done', result: changed(desk, plan, summary) };
    // Only a plainly different reference rules a claim out.
    doubt ||= agrees(REFERENCE) || valueAt(claim, REFERENCE) === undefined;
  }
  return { is: doubt ? 'open' : 'absent' };
}

export function notifying(desk: Desk): ClaimStep<NotifyClaimInput, Plan> {
  return {
    check: ({ input }) => checkCnf(input),
    prepare({ input: { form } }) {
      const acting = desk.acting(processOf(form));
      if (acting.actor.side !== 'REPRESENTATIVE') {
        throw new FailureError('NotSupported', 'Only a representative can start a claim.', { providerId: PROVIDER });
      }
      return { ...acting, form: toCnf(form), day: today(TIME_ZONE) };
    },
    async send(plan, { input }) {
      const info = await desk.writing(plan).write('addClaim', portalClaimInfo, { json: { form: plan.form } });
      return changed(desk, plan, { ...info, claimType: input.form.elpl?.claimType });
    },
    ask: (plan, _request, commandId) => desk.inquire(plan, commandId, (api) => findSent(desk, plan, api)),
  };
}
