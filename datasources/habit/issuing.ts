import { listPolicies } from '../../ledger/policies.js';
import { addTo, today } from '../../schema/calendar.js';
import { FailureError, type FieldError, fault, invalidInput } from '../../schema/failures.js';
import { familyNameOf, type PartyInput, toParty } from '../../schema/input/party.js';
import { faultIf, required, unsupported } from '../../schema/input/rules.js';
import type { Premium } from '../../schema/money.js';
import type { Quote } from '../../schema/quote.js';
import { NoVerdictError } from '../base/errors.js';
import type { Issued, IssueRequest, Issuing } from '../ports/selling.js';
import type { Change } from './api.js';
import { addHolder, setAssetProperties, setHolderProperties } from './changes.js';
import { answersFor, type Field, toProperties } from './forms.js';
import type { Habit } from './habit.js';
import { idOf, readRef, refOf } from './ids.js';
import { type HabitData, habitData, toPolicy, toQuote } from './mappers.js';
import { valuesOfParty } from './properties.js';
import { assetsOf, holdersOf, knownForm } from './terms.js';
import { holds } from './verdicts.js';
import { type HabitFields, type HabitProperty, type HabitRow, habitRow, textOf } from './wire.js';

interface Plan {
  /** The holder's and the device's details, which Habit takes on the quote and not with the contract. */
  details: Change[];
  contract: Change;
}

/** How many of a customer's latest policies are searched for their user. */
const RECENT_POLICIES = 100;

function nameOf(holder: PartyInput): string {
  return holder.companyName ?? [holder.firstName ?? holder.initials, familyNameOf(holder)].filter(Boolean).join(' ');
}

function check({ host }: Habit, { quote, input }: IssueRequest): FieldError[] {
  const { holder, userId, startDate } = input;
  const start = quote.startDate ?? today(host.timeZone);
  const isOtherProduct = userId && readRef(userId, 'user')?.product !== refOf(quote.id).product;
  return [
    ...(userId ? [] : required(input, 'holder.email', ...(holder?.companyName ? [] : ['holder.lastName']))),
    ...faultIf(isOtherProduct, 'userId', "names no user of this quote's product"),
    ...faultIf(startDate && startDate !== start, 'startDate', `must be ${start}, as quoted`),
    ...unsupported(input, 'Habit', 'payment', 'insured', 'instalmentPlan', 'awaitPayment', 'emailDocuments'),
    ...faultIf(Object.keys(input.answers ?? {}).length > 0, 'answers', 'go with the quote at Habit'),
  ];
}

/** Anyone can type any address. An account is reused only for staff, or for a customer who is known to have it. */
async function buyerOf({ api, host, scope }: Habit, { quote, input, owner }: IssueRequest): Promise<object> {
  if (input.userId) return { user_id: refOf(input.userId).id };
  const { product } = refOf(quote.id);
  const { holder = {} } = input;
  const isHolders = (email: unknown): boolean => textOf(email)?.toLowerCase() === holder.email?.toLowerCase();
  const user = (await api.all('listUsers', { product }, { email: holder.email })).find(({ email }) => isHolders(email));
  if (user) {
    const { staff, claims } = scope.caller ?? {};
    if (staff || (claims?.email_verified === true && isHolders(claims.email))) return { user_id: user.id };
    const query = { providerId: host.id, owner, productId: quote.productId };
    const owned = await listPolicies(host.ledger, query, undefined, RECENT_POLICIES);
    if (owned.some(({ policy }) => habitData(policy).userId === user.id)) return { user_id: user.id };
  }
  return { user: { name: nameOf(holder), email: holder.email, mobile: holder.phone } };
}

/** The values that the product asks for, and that the record does not hold yet. */
function newProperties(form: Field[], values: [string, unknown][], held: HabitFields = {}): HabitProperty[] {
  return toProperties(form, answersFor(form, values)).filter((property) => !holds(held, [property]));
}

async function detailsOf(habit: Habit, { quote, input }: IssueRequest): Promise<Change[]> {
  const ref = refOf(quote.id);
  const { namespaces } = habit.catalogue.settings(ref.product);
  const changes: Change[] = [];
  if (input.holder) {
    const [form, [holder]] = await Promise.all([knownForm(habit, quote, 'holder'), holdersOf(habit, ref)]);
    const properties = newProperties(form, valuesOfParty(input.holder, namespaces), holder);
    if (properties.length > 0) {
      changes.push(
        holder ? setHolderProperties(ref, holder.id, properties) : await addHolder(habit, quote, properties),
      );
    }
  }
  if (input.device) {
    const [form, [asset, second]] = await Promise.all([knownForm(habit, quote, 'item'), assetsOf(habit, quote)]);
    if (!asset || second) throw invalidInput([fault('device', 'goes with a quote for exactly one item')]);
    const { imei, serialNumber } = input.device;
    const values: [string, unknown][] = [
      [namespaces.imei, imei],
      [namespaces.serialNumber, serialNumber],
    ];
    const properties = newProperties(form, values, asset);
    if (properties.length > 0) changes.push(setAssetProperties(ref, asset.id, properties));
  }
  return changes;
}

/** Habit prices again after every change, and its contract call takes no price. */
function demandPrice({ premium }: Quote, agreed: Premium | undefined): void {
  const isSame = premium?.amount.amount === agreed?.amount.amount && premium?.periodMonths === agreed?.periodMonths;
  if (isSame) return;
  const now = premium ? `costs ${premium.amount.amount} ${premium.amount.currency}` : 'has no price';
  const message = `This quote now ${now}. Nothing was bought. Amend it or request a new one, to buy at the new price.`;
  throw new FailureError('Conflict', message, { providerId: 'HABIT' });
}

/** An old quote would cover a loss that has happened since. A day's grace lets a sale run past midnight. */
function demandTimely({ host }: Habit, { startDate }: Quote): void {
  if (!startDate || startDate >= addTo(today(host.timeZone), { days: -1 })) return;
  const message = `This quote's cover would start on ${startDate}, which has passed. Amend it or request a new one.`;
  throw new FailureError('Conflict', message, { providerId: 'HABIT' });
}

async function sendDetails({ api, catalogue }: Habit, details: Change[], quote: Quote): Promise<void> {
  const { product, id } = refOf(quote.id);
  try {
    for (const change of details) await api.send('once', change, () => undefined);
    const row = await api.row('getQuote', { product, quote: id });
    demandPrice(toQuote(product, row, catalogue.settings(product)), quote.premium);
  } catch (error) {
    if (!(error instanceof NoVerdictError)) throw error;
    // Whatever became of the details, the contract was not sent, and the next attempt sends only those still missing.
    throw new FailureError('ProviderUnavailable', error.message, error.failure);
  }
}

function toIssued(row: HabitRow, { quote, input }: IssueRequest): Issued {
  const { premium, startDate, endDate } = quote;
  const memory = { version: habitData(quote).memory?.version, buyer: input.holder && toParty(input.holder) };
  const policy = toPolicy(refOf(quote.id).product, row, memory);
  if (policy.quoteId && policy.quoteId !== quote.id) throw new Error('Habit named the policy of another quote');
  const providerData: HabitData = { ...habitData(policy), priced: habitData(quote).priced };
  return { policy: { ...policy, quoteId: quote.id, premium, startDate, endDate, providerData } };
}

/** The quote names its policy. The list is asked too, in case the quote is the last to be updated. */
async function policyOfQuote({ api, book }: Habit, quoteId: string): Promise<{ quote: HabitRow; policy?: HabitRow }> {
  const { product, id } = refOf(quoteId);
  const quote = await api.row('getQuote', { product, quote: id });
  const policy = textOf(quote.policy_id);
  return {
    quote,
    policy: await (policy ? api.row('getPolicy', { product, policy }) : book.row('policyOfQuote', { product, id })),
  };
}

export function issuing(habit: Habit): Issuing<Plan> {
  const { api, scope } = habit;
  return {
    check: (request) => check(habit, request),
    async prepare(request) {
      const { quote } = request;
      const { offered } = habitData(quote).memory ?? {};
      if (!scope.caller?.staff) {
        if (offered) demandPrice(quote, offered);
        demandTimely(habit, quote);
      }
      const { product, id } = refOf(quote.id);
      const [details, body] = await Promise.all([detailsOf(habit, request), buyerOf(habit, request)]);
      return { details, contract: { route: 'submitContract', params: { product, quote: id }, body } };
    },
    async send({ details, contract }, request) {
      if (details.length > 0) await sendDetails(habit, details, request.quote);
      return api.send('write', contract, (reply) => toIssued(habitRow.parse(reply), request));
    },
    async ask(_plan, request) {
      const { quote, policy } = await policyOfQuote(habit, request.quote.id);
      if (policy) return { is: 'done', result: toIssued(policy, request) };
      // In these states the insurer may still be at work on the contract.
      return { is: quote.state === 'processing' || quote.state === 'closed' ? 'open' : 'absent' };
    },
    async reported(_plan, request, number) {
      const { product } = refOf(request.quote.id);
      const rows = await api.all('listPolicies', { product }, { code: number });
      const row = rows.find(
        ({ code, quote_id }) => code === number && idOf('quote', product, textOf(quote_id) ?? '') === request.quote.id,
      );
      if (!row) throw invalidInput([fault('policyNumber', 'names no policy of this quote at Habit')]);
      return toIssued(row, request);
    },
  };
}
