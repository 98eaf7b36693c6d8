import type { Route, SimReply, SimRequest } from '../kit/simulation.js';
import {
  code,
  demandStatus,
  find,
  now,
  type Package,
  type Quote,
  quoteIn,
  quotesIn,
  type State,
  setStatus,
  shift,
} from './book.js';
import type { Define } from './gateway.js';
import * as requests from './requests.js';
import { reprice } from './selling.js';
import { bookingView, cancellationView, instalmentsView, priceOf, renewalView, updateView } from './views.js';

const MAX_LIMIT = 50;

function bookingAt({ packages }: State, { params }: SimRequest, ...statuses: string[]): Package {
  const found = find(packages, params.id);
  if (statuses.length > 0) demandStatus(found, ...statuses);
  return find(found.holder ? packages : {}, params.id);
}

function liveQuotes(found: Package): Quote[] {
  return quotesIn(found).filter(({ status }) => status !== 'CANCELLED');
}

function update(found: Package, changes: requests.Updates, url: string): object {
  const before = priceOf(found);
  const repriced = changes.map(({ id, update_fields }) => {
    const quote = quoteIn(liveQuotes(found), id);
    return { quote, fields: reprice(quote, update_fields, ['quotes']) };
  });
  for (const { quote, fields } of repriced) Object.assign(quote, fields);
  found.updatedAt = now();
  return updateView(found, before, url);
}

function cancel(found: Package, quoteIds: string[]): SimReply {
  demandStatus(found, 'CONFIRMED');
  const quotes = quoteIds.map((id) => quoteIn(liveQuotes(found), id));
  found.updatedAt = now();
  for (const quote of quotes) Object.assign(quote, { status: 'CANCELLED', cancelledAt: found.updatedAt });
  if (liveQuotes(found).length === 0) found.status = 'CANCELLED';
  return { json: cancellationView(found, quotes) };
}

export function bookingRoutes(state: State, url: string, route: Define): Route[] {
  return [
    route('listBookings', 'GET bookings/', requests.empty, (_body, { query, path }) => {
      const limit = Math.min(Number(query.get('limit') ?? 10), MAX_LIMIT);
      const offset = Number(query.get('offset') ?? 0);
      const count = state.booked.length;
      const ids = state.booked.slice(Math.max(count - offset - limit, 0), Math.max(count - offset, 0)).reverse();
      // The links name a regional host, not the one that was called.
      const link = (at: number): string => `https://region.xcover.invalid${path}?limit=${limit}&offset=${at}`;
      const next = offset + limit < count ? link(offset + limit) : null;
      const previous = offset > 0 ? link(Math.max(offset - limit, 0)) : null;
      return { json: { count, next, previous, results: ids.map((id) => bookingView(find(state.packages, id), url)) } };
    }),
    route('getBooking', 'GET bookings/:id/', requests.empty, (_body, request) => ({
      json: bookingView(bookingAt(state, request), url),
    })),
    route('confirmBooking', 'PUT bookings/:id/confirm', requests.empty, (_body, request) => {
      const found = bookingAt(state, request, 'PENDING_PAYMENT');
      setStatus(found, 'CONFIRMED');
      return { status: 201, json: bookingView(found, url) };
    }),
    route('updateBooking', 'PATCH bookings/:id/', requests.bookingUpdate, ({ policyholder, quotes = [] }, request) => {
      const found = bookingAt(state, request, 'CONFIRMED');
      Object.assign(found.holder ?? {}, policyholder);
      return { json: update(found, quotes, url) };
    }),
    route('previewUpdate', 'PATCH bookings/:id/quote_for_update', requests.updateQuote, ({ quotes }, request) => {
      const found = bookingAt(state, request, 'CONFIRMED');
      const json = { ...update(structuredClone(found), quotes, url), update_id: code('UPD') };
      state.updates[json.update_id] = { bookingId: found.id, changes: quotes };
      return { json };
    }),
    // Nothing says that XCover checks a confirmation against the booking in the path, so this does not.
    route('confirmUpdate', 'POST bookings/:id/confirm_update/:update/', requests.empty, (_body, { params }) => {
      const { bookingId, changes } = find(state.updates, params.update);
      delete state.updates[params.update ?? ''];
      return { status: 201, json: update(find(state.packages, bookingId), changes, url) };
    }),
    route('cancel', 'POST bookings/:id/cancel', requests.cancellation, ({ preview, quotes }, request) => {
      const found = bookingAt(state, request, 'CONFIRMED');
      const quoteIds = (quotes ?? liveQuotes(found)).map(({ id }) => id);
      if (!preview) return cancel(found, quoteIds);
      const previewed = quoteIds.map((id) => quoteIn(liveQuotes(found), id));
      const pending = { id: code('CCL'), before: shift(now(), { days: 1 }) };
      state.cancellations[pending.id] = { bookingId: found.id, quoteIds, before: pending.before };
      return { json: cancellationView(found, previewed, pending) };
    }),
    route(
      'confirmCancellation',
      'POST bookings/:id/confirm_cancellation/:cancellation/',
      requests.empty,
      (_body, { params }) => {
        const { bookingId, quoteIds, before } = find(state.cancellations, params.cancellation);
        if (before < now()) throw requests.unprocessable(['The time to confirm this cancellation has passed.']);
        return cancel(find(state.packages, bookingId), quoteIds);
      },
    ),
    route('sendEmail', 'POST bookings/:id/send_email', requests.email, (_body, request) => {
      bookingAt(state, request, 'CONFIRMED', 'CANCELLED');
      return { status: 202 };
    }),
    route('getInstalments', 'GET bookings/:id/instalments/', requests.empty, (_body, request) => ({
      json: instalmentsView(bookingAt(state, request)),
    })),
    route('recordInstalment', 'POST bookings/:id/instalments/', requests.instalment, ({ quotes }, request) => {
      const found = bookingAt(state, request, 'CONFIRMED');
      for (const { id, instalment_number: number, payment_status } of quotes) {
        const { instalments = [] } = quoteIn(quotesIn(found), id);
        if (number > instalments.length) throw requests.unprocessable({ instalment_number: ['No such instalment.'] });
        instalments[number - 1] = payment_status;
      }
      return { status: 204 };
    }),
  ];
}

export function renewalRoutes(state: State, url: string, route: Define): Route[] {
  const renewable = (found: Package): Quote & Required<Pick<Quote, 'renewal'>> => {
    const quote = liveQuotes(found).find(({ renewal }) => renewal);
    if (!quote) throw requests.unprocessable(['This booking cannot be renewed.']);
    return quote as Required<Quote>;
  };
  /** A new term extends the booking. Each renewal can be used once. */
  const renew = (renewalId = ''): Package => {
    const found = find(state.packages, find(state.renewals, renewalId));
    const quote = renewable(found);
    if (quote.renewal.id !== renewalId) throw requests.unprocessable(['This renewal has been paid.']);
    quote.end = shift(quote.end ?? quote.start, { years: 1 });
    quote.renewal = { id: code('REN'), status: 'ACTIVE' };
    state.renewals[quote.renewal.id] = found.id;
    return found;
  };
  return [
    route('quoteRenewal', 'PATCH renewals/:id/quote_for_renewal/', requests.empty, (_body, request) => {
      const quote = renewable(bookingAt(state, request, 'CONFIRMED'));
      return { json: { renewal_id: quote.renewal.id, quotes: [renewalView(quote)] } };
    }),
    route('confirmRenewal', 'POST renewals/:id/confirm/:renewal/', requests.renewal, ({ quotes }, request) => {
      for (const { id } of quotes) quoteIn(liveQuotes(bookingAt(state, request, 'CONFIRMED')), id);
      return { status: 201, json: bookingView(renew(request.params.renewal), url) };
    }),
    route('optOutOfRenewal', 'POST renewals/:id/opt_out/', requests.empty, (_body, request) => {
      const quote: Quote = renewable(bookingAt(state, request, 'CONFIRMED'));
      quote.renewal = undefined;
      return { status: 204 };
    }),
    route(
      'confirmRenewalPayment',
      'PATCH renewals/:renewal/confirmation',
      requests.renewalPayment,
      (_body, { params }) => {
        renew(params.renewal);
        return { status: 202 };
      },
    ),
  ];
}
