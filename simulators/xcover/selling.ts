import { randomUUID } from 'node:crypto';
import type { Route, SimReply, SimRequest } from '../kit/simulation.js';
import {
  book,
  demandStatus,
  find,
  newPackage,
  type Package,
  pricePlans,
  priceRisk,
  type Quote,
  quoteIn,
  quotesIn,
  type State,
} from './book.js';
import { type Define, keyOf } from './gateway.js';
import * as requests from './requests.js';
import { bookingView, INSTALMENT_PLANS, offerView, packageView } from './views.js';

export function reprice(quote: Quote, changes: object, under: string[]): Partial<Quote> {
  if (!quote.risk) throw requests.unprocessable(['This quote has no fields to change.']);
  const priced = priceRisk(requests.read(requests.risk, { ...quote.risk, ...changes }, under));
  if (!priced) throw requests.unprocessable(['This risk cannot be priced.']);
  return { ...priced, id: quote.id, status: quote.status };
}

export function packageRoutes(state: State, url: string, route: Define): Route[] {
  const open = ({ params }: SimRequest): Package => {
    const found = find(state.packages, params.id);
    demandStatus(found, 'RECEIVED');
    return found;
  };
  return [
    route('createPackage', 'POST quotes/', requests.quotes, ({ request, currency }, { query }) => {
      const found = newPackage(currency, request.map(priceRisk));
      if (query.get('fast_quote') !== '1') state.packages[found.id] = found;
      return { status: 201, json: packageView(found, url) };
    }),
    route('getPackage', 'GET quotes/:id/', requests.empty, (_body, { params }) => ({
      json: packageView(find(state.packages, params.id), url),
    })),
    route(
      'updatePackage',
      'PATCH quotes/:id/',
      requests.quoteUpdate,
      ({ currency, request: changes = [] }, request) => {
        const found = open(request);
        for (const { quote_id, ...fields } of changes) {
          const quote = quoteIn(quotesIn(found), quote_id);
          Object.assign(quote, reprice(quote, fields, ['request']));
        }
        found.currency = currency ?? found.currency;
        return { json: packageView(found, url) };
      },
    ),
    route('addQuotes', 'POST quotes/:id/add/', requests.addition, (body, request) => {
      const found = open(request);
      for (const risk of body.request)
        found.quotes[Number(Object.keys(found.quotes).at(-1) ?? -1) + 1] = priceRisk(risk);
      return { status: 201, json: packageView(found, url) };
    }),
    route('deleteQuotes', 'POST quotes/:id/delete/', requests.deletion, ({ quotes }, request) => {
      const found = open(request);
      const gone = quotes.map(({ id }) => quoteIn(quotesIn(found), id));
      found.quotes = Object.fromEntries(
        Object.entries(found.quotes).filter(([, quote]) => !quote || !gone.includes(quote)),
      );
      return { json: packageView(found, url) };
    }),
    route('optOut', 'POST bookings/:id/opt_out', requests.optOut, (_body, request) => {
      open(request).status = 'OPTED_OUT';
      return { status: 204 };
    }),
    route('createBooking', 'POST bookings/:id/', requests.booking, (body, request) => {
      const found = open(request);
      const chosen = body.quotes.map(({ id, instalment_plan: plan }) => {
        const count = plan && INSTALMENT_PLANS[plan];
        if (plan && !count) throw requests.unprocessable({ instalment_plan: ['No such plan.'] });
        const instalments = count ? Array.from({ length: count }, (_, at) => (at ? 'UNPAID' : 'PAID')) : undefined;
        return { ...quoteIn(quotesIn(found), id), instalments };
      });
      found.quotes = Object.fromEntries(chosen.entries());
      book(state, found, body.policyholder, body.require_payment_confirmation ? 'PENDING_PAYMENT' : 'CONFIRMED');
      return sold(state, found, found.id, url);
    }),
    // Only the idempotency key stands between a repeat and a second policy.
    route('instantBooking', 'POST instant_booking/', requests.instantBooking, (body, request) => {
      const found = newPackage(body.currency, body.request.map(priceRisk));
      if (quotesIn(found).length === 0) throw requests.unprocessable({ request: ['This risk cannot be priced.'] });
      return sold(state, book(state, found, body.policyholder), keyOf(request), url);
    }),
  ];
}

function sold(state: State, booking: Package, reference: string, url: string): SimReply {
  state.sales.push({ number: booking.id, reference });
  return { json: bookingView(booking, url) };
}

function offerRefusal(code: string, itsCode: string, detail: string): Error {
  const errors = [{ code: itsCode, details: [detail], quote_id: null, product_config_id: null }];
  return requests.unprocessable(errors, { code, error_id: randomUUID(), metadata: {} });
}

export function offerRoutes(state: State, url: string, route: Define): Route[] {
  return [
    route('createOffer', 'POST offers/', requests.offer, ({ customer: { currency }, context }) => {
      const plans = pricePlans(context.product.retail_value * context.product.quantity, context.purchase_date);
      if (plans.length === 0) {
        throw offerRefusal('offer_quote_generation_failed', 'offer_quote_pricing_error', 'No plan fits this product.');
      }
      const id = randomUUID();
      state.offers[id] = { currency, plans };
      return { json: offerView(id, currency, plans, url) };
    }),
    route('confirmOffer', 'POST offers/:id/confirm/', requests.offerConfirmation, (body, { params }) => {
      const offer = find(state.offers, params.id);
      const invalid = 'offer_validation_request_invalid';
      if (offer.bookingId) throw offerRefusal(invalid, invalid, `This offer was confirmed as ${offer.bookingId}.`);
      const found = newPackage(
        offer.currency,
        body.quotes.map(({ id }) => quoteIn(offer.plans, id)),
      );
      Object.assign(found, { offerId: params.id, transactionId: body.partner_transaction_id });
      offer.bookingId = found.id;
      return sold(state, book(state, found, body.policyholder), body.partner_transaction_id ?? '', url);
    }),
    route('optOutOfOffer', 'POST offers/:id/opt_out/', requests.empty, (_body, { params }) => {
      find(state.offers, params.id).optedOut = true;
      return { status: 204 };
    }),
  ];
}
