import { z } from 'zod';
import type { SimReply } from '../kit/simulation.js';
import { bodyOf, type Call, lookUp, type Operation, page, refuse } from './protocol.js';
import { having, newId, timestamp } from './state.js';

type Table = 'contributions' | 'payables';

const SHARED_STATES = ['pending', 'sent_for_settle', 'refunded', 'error', 'canceled'];
const STATES = { contributions: [...SHARED_STATES, 'received'], payables: [...SHARED_STATES, 'sent', 'settled'] };
const PAID = ['received', 'sent', 'sent_for_settle', 'settled'];
const FINAL = ['settled', 'refunded', 'canceled'];
const FILTERS = ['id', 'state', 'currency_id', 'country_id'];

function addTransaction(call: Call, table: Table): SimReply {
  const payment = lookUp(call, table, call.params.payment);
  const cdata = table === 'contributions' ? z.record(z.string(), z.unknown()) : z.never();
  const body = bodyOf(call, { state: z.string(), cdata: cdata.optional() });
  const last = having(call.book.transactions, 'payment_id', payment.id).at(-1);
  if (!STATES[table].includes(body.state)) refuse(9986, 'Invalid transaction state');
  if (last?.final_state) refuse(9982, 'The payment is in a final state');
  if (last?.state === body.state) refuse(9983, 'The last transaction has this state');
  const created = timestamp();
  const transaction = {
    id: newId(),
    payment_id: payment.id,
    final_state: FINAL.includes(body.state),
    created,
    ...body,
  };
  call.book.transactions.push(transaction);
  const state = PAID.includes(body.state) ? 'paid' : body.state;
  Object.assign(payment, { state, updated: created });
  if (table === 'contributions' && state !== 'pending') payment[`${state}_ts`] ??= created;
  return { json: transaction };
}

function transactions(table: Table, noun: string): Operation[] {
  const path = `/${table}/:payment/transactions`;
  const list = (call: Call): SimReply => {
    const { id } = lookUp(call, table, call.params.payment);
    return page(call, having(call.book.transactions, 'payment_id', id), ['id', 'state', 'final_state']);
  };
  return [
    [`list${noun}Transactions`, `GET ${path}`, list],
    [`add${noun}Transaction`, `POST ${path}`, (call) => addTransaction(call, table)],
  ];
}

export const PAYMENTS: Operation[] = [
  [
    'listContributions',
    'GET /contributions',
    (call) => page(call, call.book.contributions, ['quote_id', ...FILTERS, 'reason_id']),
  ],
  [
    'listPolicyContributions',
    'GET /policies/:policy/contributions',
    (call) => {
      const { quote_id } = lookUp(call, 'policies', call.params.policy);
      return page(call, having(call.book.contributions, 'quote_id', quote_id), [...FILTERS, 'reason_id']);
    },
  ],
  ['listPayables', 'GET /payables', (call) => page(call, call.book.payables, ['claim_id', ...FILTERS])],
  [
    'listClaimPayables',
    'GET /claims/:claim/payables',
    (call) => page(call, having(call.book.payables, 'claim_id', lookUp(call, 'claims', call.params.claim).id), FILTERS),
  ],
  ...transactions('contributions', 'Contribution'),
  ...transactions('payables', 'Payable'),
];
