import { Decimal } from 'decimal.js';
import { type FieldError, fault, invalidInput } from '../../schema/failures.js';
import type { AnswersChangeInput } from '../../schema/input/common.js';
import type { PartyInput } from '../../schema/input/party.js';
import type { AmendPolicyInput, PolicyChangeInput } from '../../schema/input/policy.js';
import { faultIf } from '../../schema/input/rules.js';
import { maybeMoney } from '../../schema/money.js';
import type { Policy } from '../../schema/policy.js';
import type { AmendmentPreview } from '../../schema/preview.js';
import type { Fields } from '../base/wire.js';
import type { PolicyWrite } from '../ports/servicing.js';
import type { XCoverApi } from './api.js';
import { admitCancellation } from './cancelling.js';
import { checkItem, checkRemoval, itemOf, sum, toPremium, toRemoval, typeNamed, unsupportedChange } from './items.js';
import { keyedWrite } from './keyed-write.js';
import { bookingNumberOf, refundOf, toPolicy } from './policy-mappers.js';
import { openPreview, type Previewed, sealPreview } from './preview-ids.js';
import { readAgain } from './reading.js';
import { readFields, toPolicyholder } from './requests.js';
import type { XCoverHost } from './settings.js';

/** To XCover, removing an item is cancelling one quote of the booking. */
type Plan = { update: Fields } | { removal: Fields } | Previewed['amendment'];

const CHANGEABLE = /^(firstName|lastName(Prefix)?|companyName|dateOfBirth|email|phone|address\.(country|region))$/;

function checkHolder({ address, ...holder }: PartyInput): FieldError[] {
  const nested = Object.entries(address ?? {}).map(([name, value]): [string, unknown] => [`address.${name}`, value]);
  const given = [...Object.entries(holder), ...nested].filter(([, value]) => value !== undefined).map(([name]) => name);
  return [
    ...faultIf(given.length === 0, 'change.holder', 'must hold a change'),
    ...faultIf(holder.lastNamePrefix && !holder.lastName, 'change.holder.lastName', 'is required with its prefix'),
    ...given.flatMap((name) => faultIf(!CHANGEABLE.test(name), `change.holder.${name}`, 'is not supported by XCover')),
  ];
}

function itemUpdates(
  host: XCoverHost,
  policy: Policy,
  changes: AnswersChangeInput[],
): { json: Fields; faults: FieldError[] } {
  const faults: FieldError[] = [];
  const quotes = changes.map(({ id, answers }, index) => {
    const at = `change.changeItems.${index}`;
    const item = itemOf(policy, id);
    const read = readFields(typeNamed(host, item?.policyType), answers, `${at}.answers`, true);
    faults.push(...checkItem(policy, id, `${at}.id`), ...read.faults);
    return { id: item?.quoteId, update_fields: read.fields };
  });
  return { json: { quotes }, faults };
}

function checkChange(host: XCoverHost, policy: Policy, change: PolicyChangeInput): FieldError[] {
  if (change.holder) return checkHolder(change.holder);
  if (change.changeItems) return itemUpdates(host, policy, change.changeItems).faults;
  if (change.removeItems) return checkRemoval(policy, change.removeItems);
  return change.previewId ? [] : [unsupportedChange(change)];
}

function toItemRemoval(policy: Policy, ids: string[]): Fields {
  for (const id of ids) admitCancellation(itemOf(policy, id)?.cancellable);
  return toRemoval(policy, ids);
}

async function previewRemoval(
  host: XCoverHost,
  api: XCoverApi,
  policy: Policy,
  ids: string[],
): Promise<AmendmentPreview> {
  const preview = await api.previewCancellation(bookingNumberOf(policy), toItemRemoval(policy, ids));
  const refund = refundOf(preview);
  const left = (policy.insuredItems ?? []).filter(({ id = '' }) => !ids.includes(id)).map(({ premium }) => premium);
  const price = sum(left.map((premium) => premium?.amount.amount));
  return {
    id: sealPreview(host, 'amendment', policy, { cancellationId: preview.cancellation_id }),
    premium: toPremium(price, sum(left.map((premium) => premium?.tax?.amount)), preview.currency),
    difference: maybeMoney(refund && Decimal.sub(0, refund.amount), preview.currency),
    expiresAt: preview.confirm_before,
  };
}

export async function previewAmendment(
  host: XCoverHost,
  api: XCoverApi,
  policy: Policy,
  change: PolicyChangeInput,
): Promise<AmendmentPreview> {
  const faults = change.holder
    ? [fault('change.holder', 'has no preview at XCover: apply it with amendPolicy')]
    : checkChange(host, policy, change);
  if (faults.length > 0) throw invalidInput(faults);
  if (change.removeItems) return previewRemoval(host, api, policy, change.removeItems);
  const { json } = itemUpdates(host, policy, change.changeItems ?? []);
  const preview = await api.previewUpdate(bookingNumberOf(policy), json);
  return {
    id: sealPreview(host, 'amendment', policy, { updateId: preview.update_id }),
    premium: toPolicy(preview).premium,
    difference: maybeMoney(preview.total_price_diff, preview.currency),
  };
}

export function amendPolicy(host: XCoverHost, api: XCoverApi): PolicyWrite<AmendPolicyInput> {
  return keyedWrite(host, {
    check: ({ policy, input }) => checkChange(host, policy, input.change),
    prepare({ policy, input }): Plan {
      const { holder, changeItems, removeItems, previewId = '' } = input.change;
      if (holder) return { update: { policyholder: toPolicyholder(holder) } };
      if (changeItems) return { update: itemUpdates(host, policy, changeItems).json };
      if (removeItems) return { removal: toItemRemoval(policy, removeItems) };
      return openPreview(host, 'amendment', policy, previewId, 'change.previewId');
    },
    async send(plan, { policy }, key) {
      const number = bookingNumberOf(policy);
      if ('update' in plan) return toPolicy(await api.updateBooking(key, number, plan.update), policy);
      if ('updateId' in plan) return toPolicy(await api.confirmUpdate(key, number, plan.updateId), policy);
      if ('removal' in plan) await api.cancel(key, number, plan.removal);
      else await api.confirmCancellation(key, number, plan.cancellationId);
      return readAgain(api, policy);
    },
  });
}
