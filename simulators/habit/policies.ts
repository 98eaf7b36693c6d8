import { z } from 'zod';
import type { SimReply } from '../kit/simulation.js';
import { addAssetOf, coverages, removeAssetsOf, toCoverages } from './parts.js';
import { MONTHS } from './products.js';
import { bodyOf, type Call, listed, lookUp, type Operation, page, refuse } from './protocol.js';
import { addPolicy, newContribution } from './records.js';
import { dataOf, having, innerOf, type Row, timestamp, upsert } from './state.js';
import { findOrCreateUser, userFields } from './users.js';

const DAY_MS = 86_400_000;
const REASON =
  /^io\.habit\.policies\.(cancellation\.other|distributor\.cancellation\.(other_insurer|dissatisfaction|bad_sale|invoice_claim|unsolicited|inability_support_payment|price_increase|extincted_protected_asset))$/;
/** How far ahead each `when` lies. The other two take the timestamp in the request. */
const DAYS_AHEAD: Record<string, number> = { 'on-next-renewal': 365, 'on-next-payment': 30 };

export function activePolicy(call: Call): Row {
  const policy = lookUp(call, 'policies', call.params.policy);
  if (policy.state !== 'active') refuse(9408, 'The policy is not active');
  return policy;
}

function submitContract(call: Call): SimReply {
  const { state, book, product } = call;
  const quote = lookUp(call, 'quotes', call.params.quote);
  const body = bodyOf(call, { user_id: z.string().optional(), user: userFields.optional() });
  if (quote.state !== 'simulated') refuse(9901, `A quote that is ${quote.state} cannot be submitted`);
  const user = body.user_id
    ? lookUp(call, 'users', body.user_id)
    : findOrCreateUser(call, body.user ?? refuse(9902, 'User details are required'));
  const policy = addPolicy(state, book, quote, user.id, timestamp());
  const days = 30 * (MONTHS[String(dataOf(quote, 'payment_frequency'))] ?? 1);
  const period = { from: policy.created, to: timestamp(Date.now() + (days - 1) * DAY_MS) };
  book.contributions.push(newContribution(product, quote, period, true));
  state.sales.push({ number: String(policy.code), reference: String(quote.code) });
  return { json: { ...listed(policy), customized: {} } };
}

/** `listedState` is the spelling in the policy's `state`, where that differs. */
function interruption(verb: string, state: string, listedState = state): Operation {
  const field = `${state}_ts`;
  const handle = (call: Call): SimReply => {
    const policy = lookUp(call, 'policies', call.params.policy);
    const when = z.string().regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}\+0000$/);
    const body: Record<string, unknown> = bodyOf(call, {
      reason: z.string(),
      when: z.string(),
      [field]: when.optional(),
    });
    const days = DAYS_AHEAD[String(body.when)];
    if (!days && body.when !== 'immediate' && body.when !== 'specific_date') refuse(9411, 'Invalid when');
    if (!days && !body[field]) refuse(1200, `Required data is absent: ${field}`);
    if (!REASON.test(String(body.reason))) refuse(9413, 'Invalid reason');
    if (policy.state === 'renewed') refuse(9409, 'The policy was renewed');
    if (policy.state === listedState) refuse(9410, `The policy is already ${state}`);
    if (policy[field]) refuse(9412, 'Already scheduled');
    const at = days ? timestamp(Date.now() + days * DAY_MS) : String(body[field]);
    Object.assign(policy, { [field]: at, reason_id: body.reason, updated: timestamp() });
    if (body.when === 'immediate' || at <= timestamp())
      Object.assign(policy, { state: listedState, custom_state: state });
    return { json: { id: policy.id, code: policy.code, [field]: at, reason: body.reason } };
  };
  return [`${verb}Policy`, `POST /policies/:policy/${verb}`, handle];
}

const FILTERS = ['id', 'quote_id', 'code', 'state', 'custom_state', 'user_id', 'reason_id'];

export const POLICIES: Operation[] = [
  ['submitContract', 'POST /quotes/:quote/contracts', submitContract],
  ['listPolicies', 'GET /policies', (call) => page(call, call.book.policies, FILTERS)],
  [
    'getPolicy',
    'GET /policies/:policy',
    (call) => {
      const policy = lookUp(call, 'policies', call.params.policy);
      return { json: { ...listed(policy), coverages: policy.inner?.coverages } };
    },
  ],
  interruption('cancel', 'canceled'),
  interruption('terminate', 'terminated'),
  interruption('suspend', 'suspended', 'suspend'),
  [
    'listPolicyAssets',
    'GET /policies/:policy/protected-assets',
    (call) => {
      const { quote_id } = lookUp(call, 'policies', call.params.policy);
      return page(call, having(call.book.assets, 'quote_id', quote_id), [], false);
    },
  ],
  [
    'addPolicyAsset',
    'POST /policies/:policy/protected-assets',
    (call) => ({ json: addAssetOf(call, lookUp(call, 'quotes', activePolicy(call).quote_id)) }),
  ],
  [
    'removePolicyAssets',
    'DELETE /policies/:policy/protected-assets',
    (call) => {
      activePolicy(call);
      return { json: { n_deleted: removeAssetsOf(call), simulated: {} } };
    },
  ],
  [
    'setPolicyCoverages',
    'PATCH /policies/:policy/coverages',
    (call) => {
      const policy = lookUp(call, 'policies', call.params.policy);
      const given = toCoverages(call, bodyOf(call, { coverages }).coverages);
      innerOf(policy).coverages = upsert(policy.inner?.coverages, given);
      return { json: { coverages: given, n_updated: given.length } };
    },
  ],
];
