import { type Instant, now } from '../../schema/calendar.js';
import { FailureError, fault, invalidInput } from '../../schema/failures.js';
import type { Policy } from '../../schema/policy.js';
import type { RenewalPreview } from '../../schema/preview.js';
import type { Renewal } from '../../schema/renewal.js';
import type { Renewals } from '../ports/renewals.js';
import type { XCoverApi } from './api.js';
import { dayOf, premiumOf, spanOf } from './items.js';
import { keyedWrite } from './keyed-write.js';
import { bookingNumberOf, type PolicyData, toPolicy } from './policy-mappers.js';
import { openPreview, sealPreview } from './preview-ids.js';
import { readAgain } from './reading.js';
import type { XCoverHost } from './settings.js';
import { standingQuotes } from './wire.js';

function nextRenewal({ providerData }: Policy): Renewal | undefined {
  return (providerData as PolicyData | undefined)?.nextRenewal;
}

async function previewRenewal(host: XCoverHost, api: XCoverApi, policy: Policy): Promise<RenewalPreview> {
  const offered = await api.quoteRenewal(bookingNumberOf(policy));
  const quotes = standingQuotes(offered);
  const currency = offered.currency ?? policy.premium?.amount.currency;
  const premium = currency && premiumOf({ ...offered, currency }, quotes);
  if (!premium || quotes.length === 0) {
    throw new FailureError('Declined', 'XCover gave no price for a new term.', { providerId: host.id });
  }
  const { start, end } = spanOf(quotes);
  const confirmed = quotes.map(({ id, policy_start_date }) => ({ id, policy_start_date }));
  return {
    id: sealPreview(host, 'renewal', policy, { renewalId: offered.renewal_id, quotes: confirmed }),
    premium,
    startDate: dayOf(start),
    endDate: dayOf(end),
  };
}

export function renewals(host: XCoverHost, api: XCoverApi): Renewals {
  return {
    next: nextRenewal,
    preview: (policy) => previewRenewal(host, api, policy),
    renew: keyedWrite(host, {
      prepare({ policy, input }) {
        const { renewalId, quotes } = openPreview(host, 'renewal', policy, input.previewId, 'previewId');
        return { renewalId, json: { [host.options.renewalQuotesKey]: quotes } };
      },
      async send({ renewalId, json }, { policy }, key) {
        const booking = await api.confirmRenewal(key, bookingNumberOf(policy), renewalId, json);
        if (booking && booking.id === policy.number) return { policy: toPolicy(booking, policy) };
        return { policy: await readAgain(api, policy), successor: booking && toPolicy(booking) };
      },
    }),
    decline: keyedWrite(host, {
      prepare: ({ policy }) => bookingNumberOf(policy),
      async send(number, { policy }, key) {
        await api.optOutOfRenewal(key, number);
        return readAgain(api, policy);
      },
    }),
    confirmPayment: keyedWrite(host, {
      prepare({ policy, input }): { renewalId: string; paidAt: Instant } {
        const named = nextRenewal(policy)?.number;
        const renewalId = input.renewalNumber ?? named;
        if (!renewalId) throw invalidInput([fault('renewalNumber', 'is required: the policy names no renewal')]);
        // The call does not name the booking, so a slip would pay for someone else's renewal.
        if (named && named !== renewalId) throw invalidInput([fault('renewalNumber', `must be ${named}`)]);
        return { renewalId, paidAt: input.paidAt ?? now() };
      },
      async send({ renewalId, paidAt }, { policy }, key) {
        await api.confirmRenewalPayment(key, renewalId, { paid_on: paidAt });
        return readAgain(api, policy);
      },
    }),
  };
}
