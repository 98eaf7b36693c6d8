import { z } from 'zod';
import type { SimReply } from '../kit/simulation.js';
import { activePolicy } from './policies.js';
import { bodyOf, type Call, checked, listed, lookUp, type Operation, page, properties, refuse } from './protocol.js';
import { having, innerOf, newId, nextCode, type Row, timestamp, upsert } from './state.js';

/** Claims have this one code for every fault. */
const CLAIM_FAULT = 9600;

function submitClaim(call: Call): SimReply {
  const policy = activePolicy(call);
  const given = bodyOf(call, { claim_properties: properties }).claim_properties;
  const claim = {
    id: newId(),
    code: nextCode(call.state, 'CL'),
    policy_id: policy.id,
    state: 'submitted',
    created: timestamp(),
    updated: timestamp(),
    inner: { properties: checked(given, call.product.claimSpecs, CLAIM_FAULT, CLAIM_FAULT) },
  };
  call.book.claims.push(claim);
  return { json: { created: listed(claim) } };
}

function claimOf(call: Call): Row {
  return lookUp(call, 'claims', call.params.claim);
}

export const CLAIMS: Operation[] = [
  ['submitClaim', 'POST /policies/:policy/claims', submitClaim],
  ['listClaims', 'GET /claims', (call) => page(call, call.book.claims, ['id', 'code', 'state'])],
  [
    'listPolicyClaims',
    'GET /policies/:policy/claims',
    (call) => {
      const { id } = lookUp(call, 'policies', call.params.policy);
      return page(call, having(call.book.claims, 'policy_id', id), [], false);
    },
  ],
  [
    'getClaim',
    'GET /claims/:claim',
    (call) => ({ json: { ...listed(claimOf(call)), properties: claimOf(call).inner?.properties } }),
  ],
  [
    'setClaimProperties',
    'PATCH /claims/:claim/properties',
    (call) => {
      const claim = claimOf(call);
      const given = checked(bodyOf(call, { properties }).properties, call.product.claimSpecs, CLAIM_FAULT, CLAIM_FAULT);
      innerOf(claim).properties = upsert(claim.inner?.properties, given);
      claim.updated = timestamp();
      return { json: { properties: given, n_updated: given.length } };
    },
  ],
  [
    'cancelClaim',
    'POST /claims/:claim/cancel',
    (call) => {
      const claim = claimOf(call);
      const { reason } = bodyOf(call, { reason: z.string() });
      if (['approved', 'rejected', 'canceled'].includes(String(claim.state))) refuse(CLAIM_FAULT, 'Already decided');
      Object.assign(claim, { state: 'canceled', updated: timestamp() });
      return { json: { id: claim.id, code: claim.code, canceled_ts: claim.updated, reason } };
    },
  ],
];
