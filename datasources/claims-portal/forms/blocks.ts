// The blocks that the settlement packs and the court pack share.
import type { z } from 'zod';
import type { ClaimProcess } from '../../../schema/claim-workflow/workflow.js';
import { compact } from '../../../schema/input/typed.js';
import { between, code, flag, lines, object, patterned, pounds, range, reference, type Shape, text } from './values.js';

export const comments = text(500);

export function rtaOnly(process: ClaimProcess, shape: Shape): Shape {
  return process === 'RTA' ? shape : {};
}

export function contact(further: Shape = {}): z.ZodType {
  return object(
    { ContactName: text(25), ContactSurname: text(25), ReferenceNumber: reference, ...further },
    { ContactMiddleName: text(25), TelephoneNumber: text(100), EmailAddress: text(100) },
  );
}

export const address = object(
  { Street1: text(32), City: text(25), Country: text(20) },
  {
    HouseName: text(32),
    HouseNumber: text(20),
    Street2: text(32),
    District: text(25),
    County: text(30),
    PostCode: text(8),
    AddressType: code('A', 'P', 'F'),
  },
);

export const StatementOfTruth = object({ RetainedSignedCopy: flag, SignatoryType: code('S', 'C') });

export function medCo(process: ClaimProcess): Shape {
  const MedCoCaseID = patterned(/^\d{1,9}\/\d$/, 'must be up to 9 digits, a slash and one digit', compact);
  return rtaOnly(process, { MedCoCase: object({ SoftTissue: flag }, { MedCoCaseID }) });
}

export const DefendantRepresentative = object({
  DefendantsInsurer: contact(),
  CRUReference: object(
    {},
    {
      CRUReferenceNumber: patterned(/^[A-Z]{3}\d{3}$/, 'must be 3 letters and 3 digits', compact),
      CRUComment: comments,
    },
  ),
});

export function agreement(decision: Shape = {}): z.ZodType {
  const AgreementDetails = object({ GrossAmount: pounds, InterimPaymentAmount: pounds }, { Comments: comments });
  return object({ FinalAgreementDetails: object({ AgreementDetails, ...decision }) });
}

/** For whiplash. Only the representative may add a note. */
export function tariff(process: ClaimProcess, { note = false } = {}): Shape {
  return rtaOnly(process, {
    TariffType: code(1, 2),
    SelectDurationOfTheInjury: code(...range(0, 7)),
    ExcepCircumstancesUplift: flag,
    ExcepCircumstancesUpliftPerc: code(...range(1, 20)),
    ...(note && { ExcepCircumstancesUpliftNote: text(255) }),
  });
}

/** A list of losses, with the fields that every line has. */
export function losses(process: ClaimProcess, rtaLines: 16 | 17, required: Shape, optional: Shape): z.ZodType {
  const line = object(
    {
      LossType: process === 'RTA' ? code(...range(0, 16)) : code(...range(4, 11), ...range(13, 15)),
      ...rtaOnly(process, { PercContribNegDeductions: between(0, 100) }),
      ...required,
    },
    { Comments: comments, ...optional },
  );
  return lines(line, process === 'RTA' ? rtaLines : 11);
}
