// The forms of stages 2 and 3, in the portal's spelling. Its mistakes are part of the contract.
import { z } from 'zod';
import type { ClaimProcess } from '../../../schema/claim-workflow/workflow.js';
import {
  address,
  agreement,
  comments,
  contact,
  DefendantRepresentative,
  losses,
  medCo,
  StatementOfTruth,
  tariff,
} from './blocks.js';
import { between, code, flag, lines, object, pounds, range, type Shape, text } from './values.js';

export type Pack = (process: ClaimProcess) => z.ZodType;

const CLAIMED = { EvidenceAttached: flag, GrossValueClaimed: pounds };
const medicalReport = code(...range(0, 4));
const deductions = object({ CRUDeductions: pounds });

function claimed(process: ClaimProcess, rtaLines: 16 | 17): z.ZodType {
  const list = losses(process, rtaLines, { ...CLAIMED, Interest: pounds }, tariff(process, { note: true }));
  return object({ CurrentClaimantOffer: list });
}

function offered(process: ClaimProcess, rtaLines: 16 | 17, decision: Shape, amount = 'GrossValueOffered'): Shape {
  const line = { IsGrossAmountAgreed: flag, [amount]: pounds, Interest: pounds };
  return {
    DefendantReplies: object({ CurrentDefendantResponse: losses(process, rtaLines, line, tariff(process)) }),
    Total: object({ CurrentTotal: deductions }),
    AgreementData: agreement(decision),
  };
}

function disbursements(process: ClaimProcess, fields: Shape): Shape {
  const line = object({ DisbursementId: between(1, 17, z.int('must be a whole number')), ...fields });
  const wrapper = process === 'RTA' ? 'DisbursmentDisputed' : 'DisbursementDisputed';
  return { [wrapper]: object({ DisbursementDisputedRequestResponse: lines(line, 17) }) };
}

export const interimRequest: Pack = (process) =>
  object({
    ClaimantRepresentative: object({ CompanyDetails: contact(), ...medCo(process) }),
    MedicalReport: object({ MedicalReportStage2_1: medicalReport }),
    InterimPayment: object({
      ClaimantRequestForInterimPayment: object({}, { ReasonsForInterimPaymentRequest: comments }),
    }),
    ClaimantLosses: object({ ClaimantLossesToDate: losses(process, 16, CLAIMED, { ItemBeingPursued: flag }) }),
    StatementOfTruth,
  });

export const interimResponse: Pack = (process) =>
  object({
    DefendantRepresentative,
    InterimPayment: object({ DefendantResponsesToInterimPaymentRequest: object({}, { AdditionalComments: comments }) }),
    DefendantReplies: object({
      DefendantResponse: losses(process, 16, { IsGrossAmountAgreed: flag, GrossValueOffered: pounds }, {}),
    }),
    Total: object({ LossesTotal: deductions }),
  });

export const settlementRequest: Pack = (process) =>
  object(
    {
      ClaimantRepresentative: contact(medCo(process)),
      MedicalReport: object({ MedicalReportStage2: medicalReport }),
      ClaimantLosses: claimed(process, 16),
      StatementOfTruth,
    },
    { AgreementData: object({}, { Comments: comments }) },
  );

export const settlementResponse: Pack = (process) => {
  // Here alone, RTA calls the amount that is offered "claimed".
  const amount = process === 'RTA' ? 'GrossValueClaimed' : 'GrossValueOffered';
  const decision = { SettlementPackDecision: code('C', 'CO', 'R') };
  return object({ DefendantRepresentative, ...offered(process, 16, decision, amount) });
};

export const claimantCounterOffer: Pack = (process) =>
  object({ ClaimantLosses: claimed(process, 16), AgreementData: agreement() });

export const compensatorCounterOffer: Pack = (process) =>
  object(offered(process, 16, { SettlementPackCounterOfferDecision: code('ACO', 'NEWCO') }));

export const additionalDamagesRequest: Pack = (process) =>
  object({ ClaimantLosses: claimed(process, 17), AgreementData: agreement() });

export const additionalDamagesResponse: Pack = (process) =>
  object(offered(process, 17, { AdditionalDamagesDecision: code('A', 'CO') }));

export const courtRequest: Pack = (process) => {
  const line = { ...CLAIMED, PercInterestRate: between(0, 100), ValueClaimedAfterContrib: pounds };
  return object({
    ClaimAndClaimantDetails: object({
      ClaimantRepresentative: object({ CompanyDetails: contact() }),
      ClaimantDetails: object({}, { Occupation_CPP: text(50) }),
    }),
    ClaimantLosses: object({ LastClaimantOffer: losses(process, 17, line, tariff(process, { note: true })) }),
    CourtProceedingsPackPartA: object({ AllDisbursementAgreedAndPaid: flag }),
    ...disbursements(process, { DisbursementDisputed: text(), AmountClaimed: pounds, AmountPaid: pounds }),
    CourtProceedingsPackPartB: object({
      ClaimantFinalOffer: pounds,
      DefendantFinalOffer: pounds,
      FixedCosts: object({ Stage1FixedCostsPaid: flag, Stage2FixedCostsPaid: flag }),
    }),
    DefendantLegalRepresentative: object({}, { HasDefendantNamedLegalRep: flag, DefendantLegalDetails: text() }),
    StatementOfTruth,
  });
};

export const courtResponse: Pack = (process) => {
  const line = { GrossValueOffered: pounds, ValueOfferedAfterContrib: pounds, EvidenceAttached: flag };
  return object({
    DefendantRepresentative: object({ DefendantsInsurer: contact({ Address: address }) }),
    DefendantReplies: object({ LastDefendantResponse: losses(process, 17, line, tariff(process)) }),
    CourtProceedingsPackPartA: object(
      { CRUBenefitsReceived: pounds, UpToDateCRUCertificateAttached: flag },
      { CRUBenefitsReceivedComments: comments, UpToDateCRUCertificateAttachedComments: comments },
    ),
    ...disbursements(process, { ReasonForNotPayingFullDisbursement: text(80) }),
    DefendantLegalRepresentative: object({ HasDefendantNamedLegalRep: flag }, { DefendantLegalDetails: text() }),
    CourtProceedingsPackPartB: object({ DefendantFinalOffer: pounds }),
  });
};
