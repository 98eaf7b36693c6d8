// XCover's replies, with their quirks.
import { type Package, type Quote, quotesIn, shift } from './book.js';

export const INSTALMENT_PLANS: Record<string, number> = { '1year-monthly': 12, '1year-quarterly': 4 };

const major = (hundredths: number): number => hundredths / 100;
const taxIn = (price: number): number => Math.round((price * 12) / 112);
const total = (amounts: number[]): number => amounts.reduce((all, amount) => all + amount, 0);
const withOffset = (instant: string | null): string | null => instant?.replace('Z', '000+00:00') ?? null;

export function priceOf(found: Package): number {
  return total(quotesIn(found).map(({ status, price }) => (status === 'CANCELLED' ? 0 : price)));
}

function benefitsOf({ insuredValue }: Quote): object[] {
  return [
    { description: 'Loss or damage', limit: major(insuredValue), excess: 0 },
    { description: 'Related costs', limit: 50 },
  ];
}

function quoteView(quote: Quote): object {
  const { id, status, price, type, title } = quote;
  return {
    id,
    status,
    price: major(price),
    policy_start_date: withOffset(quote.start),
    policy_end_date: withOffset(quote.end),
    policy: { policy_type: type, policy_name: title, content: quote.risk ? { title, header: null } : {} },
    insured: null,
    cover_amount: major(quote.insuredValue),
    confirmed_at: quote.confirmedAt ?? null,
    cancelled_at: quote.cancelledAt ?? null,
  };
}

function pricedView(quote: Quote): object {
  const tax = taxIn(quote.price);
  return {
    ...quoteView(quote),
    tax: { total_tax: major(tax), total_amount_without_tax: major(quote.price - tax) },
    benefits: benefitsOf(quote),
    is_renewable: quote.renewal !== undefined,
  };
}

function head(found: Package, url: string): object {
  return {
    id: found.id,
    status: found.status,
    currency: found.currency,
    total_price: major(priceOf(found)),
    partner_transaction_id: found.transactionId ?? null,
    created_at: found.createdAt,
    updated_at: found.updatedAt,
    pds_url: `${url}/pds/${found.id}`,
    security_token: found.token,
  };
}

export function packageView(found: Package, url: string): object {
  const entries = Object.entries(found.quotes);
  const view = (quote: Quote): object => ({
    ...pricedView(quote),
    // A plan's amount is the whole price.
    instalment_plans: Object.keys(INSTALMENT_PLANS).map((name) => ({ name, label: name, amount: major(quote.price) })),
  });
  return {
    ...head(found, url),
    quotes: Object.fromEntries(entries.map(([position, quote]) => [position, quote && view(quote)])),
    errors: Object.fromEntries(
      entries.flatMap(([position, quote]) => (quote ? [] : [[position, ['This risk cannot be priced.']]])),
    ),
  };
}

export function bookingView(found: Package, url: string): object {
  const tax = total(quotesIn(found).map(({ status, price }) => (status === 'CANCELLED' ? 0 : taxIn(price))));
  const signedIn = `${found.id}?security_token=${found.token}`;
  const view = (quote: Quote): object => ({
    ...pricedView(quote),
    can_be_cancelled: quote.status === 'CONFIRMED',
    next_renewal:
      quote.renewal && quote.end
        ? { ...quote.renewal, due_date: quote.end, expiry_date: shift(quote.end, { days: 14 }) }
        : null,
  });
  return {
    ...head(found, url),
    total_tax: major(tax),
    total_premium: major(priceOf(found) - tax),
    quotes: Object.values(found.quotes).map((quote) => quote && view(quote)),
    policyholder: { phone: null, region: null, company: null, address1: null, birth_date: null, ...found.holder },
    coi: { url: `${url}/coi/${signedIn}`, pdf: `${url}/coi/${signedIn}` },
    fnol_link: `${url}/claims/${signedIn}`,
    fast_quote_id: found.offerId ?? null,
  };
}

export function updateView(found: Package, priceBefore: number, url: string): object {
  return { ...bookingView(found, url), total_price_diff: major(priceOf(found) - priceBefore) };
}

/** A preview says CANCELLED too. The fee is shown, but not taken off the refund. */
export function cancellationView(found: Package, quotes: Quote[], preview?: { id: string; before: string }): object {
  return {
    id: found.id,
    status: 'CANCELLED',
    currency: found.currency,
    total_price: 0,
    total_tax: 0,
    total_premium: 0,
    total_refund: major(total(quotes.map(({ price }) => price))),
    cancellation_id: preview?.id ?? null,
    confirm_before: preview?.before ?? null,
    updated_at: found.updatedAt,
    policyholder: found.holder,
    quotes: quotes.map((quote) => ({
      ...quoteView(quote),
      status: 'CANCELLED',
      refund_value: major(quote.price),
      adjustment_fee: 1,
      policy_cancellation_date: quote.cancelledAt ?? null,
    })),
  };
}

/** Each instalment is rounded up, so together they can exceed the price. Its tax comes as text. */
export function instalmentsView(found: Package): object {
  const schedule = ({ instalments = [], price, start }: Quote): object[] =>
    instalments.map((status, at) => {
      const amount = Math.ceil(price / instalments.length);
      const months = 12 / instalments.length;
      return {
        number: at + 1,
        status,
        period_start_date: shift(start, { months: at * months }),
        period_end_date: shift(start, { months: (at + 1) * months, days: -1 }),
        total_amount: major(amount),
        tax: { total_tax: major(taxIn(amount)).toFixed(2) },
      };
    });
  return {
    currency: found.currency,
    quotes: quotesIn(found).map((quote) => ({ id: quote.id, payment_schedule: schedule(quote) })),
  };
}

export function renewalView(quote: Quote): object {
  return pricedView({ ...quote, start: quote.end ?? quote.start, end: shift(quote.end ?? quote.start, { years: 1 }) });
}

export function offerView(id: string, currency: string, plans: Quote[], url: string): object {
  const products = plans.map((plan) => ({
    id: plan.id,
    name: `retail-${plan.title.charAt(0)}y`,
    details: {
      start_date: withOffset(plan.start),
      end_date: null,
      pds_url: `${url}/pds/${id}`,
      benefits: benefitsOf(plan),
      finance: { price: { total_amount: major(plan.price) }, tax: { total_amount: major(taxIn(plan.price)) } },
    },
  }));
  // Titles are matched by id, not by place.
  const content = { products: plans.map((plan) => ({ id: plan.id, title: plan.title })).reverse() };
  return { id, currency, products, content, errors: {} };
}
