// What each insurer makes of a request. The rates are made up; the reasons for a referral are the manual's.
import { DateTime } from 'luxon';
import { invalid, read } from './envelope.js';
import { REFERRED_GOODS } from './nomenclatures.js';
import { dayOf } from './person.js';
import * as requests from './requests.js';

const PERMITTED_DISCOUNT = 15;
const LOWEST_QUOTA = 0.5;

export interface Terms {
  insurer: string;
  product: string;
  insuredName: string;
  insuredAmount: number;
  currency: string;
  premiumAmount: number;
  startDate: string;
  endDate: string;
  installments: { id: number; amount: number; currency: string; dueDate: string }[];
  referred: boolean;
}

interface Assessment {
  request: requests.Common;
  /** For a year, in percent. */
  rate: number;
  referred: unknown[];
  onTop?: number;
  inDays?: boolean;
}

export function toCents(amount: number): number {
  return Math.round(amount * 100) / 100;
}

function phoenixReferrals({ transport, additionalData }: requests.Phoenix): unknown[] {
  return [additionalData.previousClaims, additionalData.additionalRequests, transport.discount > PERMITTED_DISCOUNT];
}

function assessAbc(body: unknown): Assessment {
  const request = read(requests.abcRot, body, 'product');
  return { request, rate: 1.4, referred: [request.transport.sumInsured > 100_000] };
}

function assessRot(body: unknown): Assessment {
  const request = read(requests.phoenixRot, body, 'product');
  const { termTime, sumInsured } = request.transport;
  const rate = request.additionalData.fixedQuota ?? 1.2;
  const own = [termTime < 12, requests.inEuros(sumInsured, request) > 100_000, rate < LOWEST_QUOTA];
  return { request, rate, referred: [...phoenixReferrals(request), ...own] };
}

function assessCmr(body: unknown): Assessment {
  const request = read(requests.phoenixCmr, body, 'product');
  const fields = request.additionalData;
  const special = [fields.refrigeratingAggregatesDamageRisk, fields.cabotageRisk, fields.undeclaredVechileRisk];
  const addOns = [...special, fields.theftRisk, fields.handlingRisk].filter(Boolean).length;
  const rebates = [fields.deductible, fields.noClaimsRenewal].filter(Boolean).length;
  return {
    request,
    rate: 0.9 + 0.1 * addOns - 0.05 * rebates,
    onTop: (fields.noOfContainers ?? 0) * (fields.containerInsuredSum ?? 0),
    inDays: fields.uniqueTransport,
    referred: [
      ...phoenixReferrals(request),
      ...special,
      fields.insuredOtherThanLegalPerson,
      fields.transportedGoods.some((id) => REFERRED_GOODS.includes(id)),
      !fields.uniqueTransport && request.transport.termTime <= 2,
      fields.vehicleLiabilityLimitExceedsAuthority,
    ],
  };
}

const PRODUCTS: Record<string, (body: unknown) => Assessment> = {
  'abc/rotr': assessAbc,
  'phoenix/rot': assessRot,
  'phoenix/cmr': assessCmr,
};

export function underwrite(body: unknown): Terms {
  const { provider, product } = read(requests.addressee, body);
  const insurer = provider.organization.businessName;
  const assess = PRODUCTS[`${insurer}/${product.name}`];
  if (!assess) throw invalid({ 'product.name': ['The insurer has no such product.'] });
  const { request, rate, referred, onTop = 0, inDays } = assess(product);
  const { currency, policyholder } = request;
  const { startDate, termTime, sumInsured, discount, installmentCount: count } = request.transport;

  const start = DateTime.fromISO(startDate, { zone: 'utc' });
  const end = start.plus(inDays ? { days: termTime } : { months: termTime });
  const years = termTime / (inDays ? 365 : 12);
  const premiumAmount = toCents(Math.max((((sumInsured + onTop) * rate) / 100) * years * (1 - discount / 100), 10));
  const part = Math.floor(premiumAmount / count);
  return {
    insurer,
    product: product.name,
    insuredName: policyholder.businessName ?? `${policyholder.lastName} ${policyholder.firstName}`,
    insuredAmount: sumInsured + onTop,
    currency,
    premiumAmount,
    startDate,
    endDate: dayOf(end.minus({ days: 1 })),
    installments: Array.from({ length: count }, (_, at) => ({
      id: at + 1,
      amount: at === 0 ? toCents(premiumAmount - part * (count - 1)) : part,
      currency,
      dueDate: dayOf(start.plus({ [inDays ? 'days' : 'months']: Math.floor((termTime * at) / count) })),
    })),
    referred: referred.some(Boolean),
  };
}
