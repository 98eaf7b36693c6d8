import { daysFromNow, type Fields, notify, openClaim, type Process, print, type State } from './state.js';
import { holderIn } from './workflow.js';

const SAMPLES: [Process, phase: string, daysOld: number, injury: string][] = [
  ['rta', 'Stage2SettlementPackAgreedEnd', 140, 'A broken wrist.'],
  ['rta', 'LiabilityAdmitted', 24, 'Whiplash to the neck and shoulders.'],
  ['rta', 'LiabilityDecision', 9, 'Bruised ribs.'],
  ['rta', 'ClaimSubmitted', 1, 'A sprained knee.'],
  ['elpl', 'StartOfStage21', 60, 'An ankle broken on a wet floor.'],
];

/** Only the outline of a notification form. */
function formOf(process: Process, number: number, daysOld: number, injury: string): Fields {
  const firm = {
    CompanyName: 'Example Solicitors',
    EmailAddress: 'claims@example.com',
    ReferenceNumber: `EX/${number}`,
  };
  const insurer = { InsurerOrganizationID: 'COMP009', InsurerOrganizationPath: '/COMP009' };
  return {
    ApplicationData: {
      ClaimDetails: { Signatory: 'S', ClaimValue: '1', ...(process === 'elpl' && { ClaimType: 'PL' }) },
    },
    ClaimAndClaimantDetails: {
      ClaimantRepresentative: { CompanyDetails: firm },
      DefendantDetails: { InsurerInformation: { ...insurer, ...(process === 'rta' && { InsurerType: 'I' }) } },
      ClaimantDetails: { ChildClaim: 0, PersonalDetails: { Name: 'Sample', Surname: `Claimant ${number}` } },
    },
    MedicalDetails: { Injury: { InjurySustainedDescription: injury } },
    AccidentData: { AccidentDetails: { AccidentDate: daysFromNow(-daysOld - 12).slice(0, 10) } },
  };
}

export function addSamples(state: State): State {
  SAMPLES.forEach(([process, phase, daysOld, injury], at) => {
    const claim = openClaim(state, process, '/CR001', '/COMP009', formOf(process, 1001 + at, daysOld, injury));
    Object.assign(claim, { phase, holder: holderIn(claim, phase), sentAt: daysFromNow(-daysOld) });
    print(claim);
    if (phase !== 'LiabilityDecision') return;
    claim.said.isArticle75 = true;
    notify(state, claim, 'cr', 'Article 75 has been applied. The deadline has changed.');
  });
  return state;
}
