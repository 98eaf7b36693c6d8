// What the simulated XCover holds, and how it prices. Amounts are in hundredths until they are shown.
import { randomInt, randomUUID } from 'node:crypto';
import { DateTime } from 'luxon';
import { Refusal, type Sale } from '../kit/simulation.js';
import { type Holder, type Risk, type Updates, unprocessable } from './requests.js';

export interface Quote {
  id: string;
  status: string;
  type: string;
  title: string;
  start: string;
  end: string | null;
  price: number;
  insuredValue: number;
  /** Absent on a plan of an offer. */
  risk?: Risk;
  confirmedAt?: string;
  cancelledAt?: string;
  /** The status of each instalment. */
  instalments?: string[];
  renewal?: { id: string; status: string };
}

export interface Package {
  id: string;
  status: string;
  currency: string;
  createdAt: string;
  updatedAt: string;
  token: string;
  /** By position in the requests. Null where pricing failed. */
  quotes: Record<string, Quote | null>;
  holder?: Holder;
  transactionId?: string;
  offerId?: string;
}

export interface State {
  packages: Record<string, Package>;
  /** The packages that were booked, oldest first. */
  booked: string[];
  offers: Record<string, { currency: string; plans: Quote[]; bookingId?: string; optedOut?: boolean }>;
  /** Updates and cancellations that wait for their confirmation, by their own id alone. */
  updates: Record<string, { bookingId: string; changes: Updates }>;
  cancellations: Record<string, { bookingId: string; quoteIds: string[]; before: string }>;
  /** The booking of each renewal. */
  renewals: Record<string, string>;
  keys: Record<string, { request: string; json?: unknown; at: number }>;
  sales: Sale[];
}

/** Above this, in hundredths, nothing is insured. */
const MOST_INSURED = 20_000_000;

export function code(suffix: string): string {
  const group = (): string => Array.from({ length: 5 }, () => 'ABCDEFGHJKLMNPQRTUVWXYZ346789'[randomInt(29)]).join('');
  return `${group()}-${group()}-${suffix}`;
}

export function shift(instant: string, span: { days?: number; months?: number; years?: number }): string {
  return DateTime.fromISO(instant, { zone: 'utc' }).plus(span).toJSDate().toISOString();
}

export function now(): string {
  return new Date().toISOString();
}

export function find<Row>(rows: Record<string, Row>, id = ''): Row {
  if (!Object.hasOwn(rows, id)) throw new Refusal({ status: 404, body: 'Not Found' });
  return rows[id] as Row;
}

export function demandStatus({ id, status }: Package, ...allowed: string[]): void {
  if (!allowed.includes(status)) throw unprocessable([`This cannot be done to ${id} in status ${status}`]);
}

export function quotesIn({ quotes }: Package): Quote[] {
  return Object.values(quotes).filter((quote) => quote !== null);
}

export function quoteIn(quotes: Quote[], id: string): Quote {
  const quote = quotes.find((one) => one.id === id);
  if (!quote) throw unprocessable({ quotes: ['No such quote in this package.'] });
  return quote;
}

export function priceRisk(risk: Risk): Quote | null {
  const start = new Date(risk.policy_start_date).toISOString();
  const event = risk.policy_type === 'event_ticket_protection';
  const value = event
    ? (risk.total_ticket_price ?? (risk.tickets ?? []).reduce((total, { price }) => total + price, 0))
    : risk.cover_amount;
  const insuredValue = Math.round(value * 100);
  if (insuredValue === 0 || insuredValue > MOST_INSURED) return null;
  return {
    id: randomUUID(),
    status: 'RECEIVED',
    type: risk.policy_type,
    title: event ? `Ticket cover for ${risk.event_name}` : 'Parcel cover',
    start,
    end: event ? shift(risk.event_datetime, {}) : shift(risk.ship_date, { days: 30 }),
    price: 150 + Math.round(insuredValue * (event ? 0.06 : 0.02)),
    insuredValue,
    risk,
  };
}

export function pricePlans(value: number, start: string): Quote[] {
  const insuredValue = Math.round(value * 100);
  if (insuredValue === 0 || insuredValue > MOST_INSURED) return [];
  return [1, 2].map((years) => ({
    id: randomUUID(),
    status: 'RECEIVED',
    type: 'product_insurance_offer_engine',
    title: `${years} Year Plan`,
    start: shift(start, {}),
    end: null,
    price: Math.round(insuredValue * (0.03 + years * 0.11)),
    insuredValue,
  }));
}

export function newPackage(currency: string, quotes: (Quote | null)[]): Package {
  const at = now();
  const byPosition = Object.fromEntries(quotes.entries());
  return {
    id: code('INS'),
    status: 'RECEIVED',
    currency,
    createdAt: at,
    updatedAt: at,
    token: code('TOKEN'),
    quotes: byPosition,
  };
}

export function setStatus(found: Package, status: string): void {
  found.status = status;
  found.updatedAt = now();
  for (const quote of quotesIn(found)) {
    quote.status = status;
    if (status === 'CONFIRMED') quote.confirmedAt = found.updatedAt;
  }
}

export function book(state: State, found: Package, holder: Holder, status = 'CONFIRMED'): Package {
  found.holder = holder;
  setStatus(found, status);
  state.packages[found.id] = found;
  state.booked.push(found.id);
  return found;
}

/** Bookings that were sold elsewhere: one that ran out, one near its renewal, and one paid monthly. */
export function initial(): State {
  const state: State = {
    packages: {},
    booked: [],
    offers: {},
    updates: {},
    cancellations: {},
    renewals: {},
    keys: {},
    sales: [],
  };
  const sell = (name: string, type: string, title: string, daysAgo: number, rest: Partial<Quote> = {}): Package => {
    const [first_name = '', last_name = ''] = name.split(' ');
    const start = shift(now(), { days: -daysAgo });
    const end = shift(start, { years: 1 });
    const quote = {
      id: randomUUID(),
      status: '',
      type,
      title,
      start,
      end,
      price: 14_400,
      insuredValue: 120_000,
      ...rest,
    };
    const email = `${first_name}.${last_name}@example.com`.toLowerCase();
    const booking = book(state, newPackage('GBP', [quote]), { first_name, last_name, email, country: 'GB' });
    booking.createdAt = quote.confirmedAt = start;
    return booking;
  };
  const retail = 'product_insurance_offer_engine';
  sell('Sample Lapsed', retail, 'Camera protection', 500, { price: 6_900 });
  const renewal = { id: code('REN'), status: 'ACTIVE' };
  state.renewals[renewal.id] = sell('Sample Renewer', retail, 'Bicycle protection', 350, { renewal }).id;
  const instalments = Array.from({ length: 12 }, (_, at) => (at < 3 ? 'PAID' : 'UNPAID'));
  sell('Sample Monthly', retail, 'Laptop protection', 70, { instalments });
  return state;
}
