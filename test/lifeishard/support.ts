import { DateTime } from 'luxon';
import { haulage, sample } from '../samples/lifeishard.js';
import { expectType } from '../support/checks.js';
import { issueInputFor } from '../support/selling.js';

export const provider = 'LIFEISHARD';
export const providers = [provider];

/** The sample haulier, with cargo cover in place of operator cover. */
export const cargoRisk = {
  operator: undefined,
  cargo: { goods: ['1'] },
  sumInsured: { amount: '100000', currency: 'EUR' },
};

export function bucharestDay(days = 0) {
  return DateTime.now().setZone('Europe/Bucharest').plus({ days }).toISODate();
}

/** `changes` replace fields of the sample haulier, and `rest` is the rest of the input. */
export async function ask(actor, changes = {}, rest = {}) {
  return (await actor.RequestQuotes({ input: { risk: { haulage: { ...haulage, ...changes } }, ...rest } }))
    .requestQuotes;
}

export async function quoteOf(actor, code, changes = {}, rest = {}) {
  const { quotes, failures } = expectType(await ask(actor, changes, rest), 'QuoteComparison');
  const quote = quotes.find(({ product }) => product.code === code);
  if (!quote) throw new Error(`No quote for ${code}: ${JSON.stringify(failures)}`);
  return quote;
}

/** The last request for an offer that a product got: `rotr`, `rot` or `cmr`. */
export function sentTo(simulator, name) {
  return simulator.calls('offer').findLast(({ json }) => json.product.name === name).json;
}

export function paying(quote, collected = {}, rest = {}) {
  const payment = { collected: { ...sample.issueInput(quote).payment.collected, ...collected } };
  return issueInputFor(sample, quote, { payment, ...rest });
}

export function storedOffer(simulator, quote) {
  return simulator.state.offers.find(({ offerId }) => String(offerId) === quote.number);
}

/** Opens the link with which the simulator stands in for the insurer. */
export async function approve(quote) {
  return (await fetch(quote.notes.split(' ').at(-1))).text();
}

export function success(data) {
  return { json: { error: false, status: 200, data } };
}

export function failure(status, message, data = undefined) {
  return { status, json: { error: true, status, message, data } };
}
