// Rules between fields. The limits of single fields stand on the inputs, and in `forms/` for the other steps.
import { type Day, today } from '../../schema/calendar.js';
import type { CnfInput, DecideLiabilityInput } from '../../schema/claim-workflow/input/commands.js';
import type { ClaimSearch } from '../../schema/claim-workflow/input/searches.js';
import type { ClaimProcess } from '../../schema/claim-workflow/workflow.js';
import type { FieldError } from '../../schema/failures.js';
import { faultIf, required } from '../../schema/input/rules.js';
import { TIME_ZONE, valueAt } from './wire.js';

function notInFuture(input: object, ...paths: string[]): FieldError[] {
  const day = today(TIME_ZONE);
  return paths.flatMap((path) =>
    faultIf(((valueAt(input, path) as Day) ?? day) > day, path, 'must not be in the future'),
  );
}

export function processOf({ rta }: CnfInput): ClaimProcess {
  return rta ? 'RTA' : 'ELPL';
}

export function checkCnf(input: { form: CnfInput }): FieldError[] {
  const at = `form.${processOf(input.form).toLowerCase()}`;
  const past = ['claimant.dateOfBirth', 'defendant.dateOfBirth', 'accident.date', 'injury.medicalAttentionDate'];
  const { person, sex, dateOfBirth } = input.form.rta?.defendant ?? {};
  return [
    ...notInFuture(input, ...past.map((path) => `${at}.${path}`)),
    ...faultIf(!person && (sex ?? dateOfBirth), `${at}.defendant.person`, 'is required with sex or dateOfBirth'),
  ];
}

export function checkLiability(input: DecideLiabilityInput, process: ClaimProcess): FieldError[] {
  return process === 'RTA'
    ? [...required(input, 'rta'), ...notInFuture(input, 'rta.defendantDateOfBirth')]
    : faultIf(input.rta, 'rta', 'is for road traffic claims only');
}

export function checkSearch(search: ClaimSearch): FieldError[] {
  const backwards = (['sent', 'started', 'dispatched'] as const).flatMap((name) => {
    const [from, to] = [search[`${name}From`], search[`${name}To`]];
    return faultIf(from && to && from > to, `${name}To`, `must not be before ${name}From`);
  });
  const missing = (['sentFrom', 'sentTo'] as const).flatMap((name) =>
    faultIf(!search.number && !search[name], name, 'is required without a number'),
  );
  return [
    ...missing,
    ...backwards,
    ...faultIf(search.claimType && search.process !== 'ELPL', 'claimType', 'is for the ELPL process only'),
  ];
}
