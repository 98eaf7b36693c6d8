import { z } from 'zod';
import type { SimReply, SimRequest } from '../kit/simulation.js';
import { bodyOf, type Call, lookUp, type Operation, page, refuse } from './protocol.js';
import { having, newId, type Row, type State, timestamp } from './state.js';

export const userFields = z.strictObject({
  name: z.string(),
  email: z.string(),
  mobile: z.string().optional(),
  partner_code: z.string().optional(),
  flags: z.record(z.string(), z.unknown()).optional(),
});

type UserFields = z.infer<typeof userFields>;

/** Flags go in as an object and come out as a string. */
function stored({ flags, ...fields }: Partial<UserFields>): object {
  if (fields.mobile !== undefined && !/^\+[1-9]\d{6,14}$/.test(fields.mobile)) refuse(4090, 'Mobile is not E.164');
  if (fields.email !== undefined && !/^\S+@\S+\.\S+$/.test(fields.email)) refuse(4091, 'Invalid email');
  return { ...fields, ...(flags && { flags: JSON.stringify(flags) }), updated: timestamp() };
}

export function findOrCreateUser({ book, product }: Call, fields: UserFields): Row {
  const values = stored(fields);
  const known = book.users.find(({ email }) => email === fields.email);
  if (known) return known;
  const user = {
    id: newId(),
    target_id: product.id,
    state: 'active',
    type: 'user',
    created: timestamp(),
    ...values,
  };
  book.users.push(user);
  return user;
}

function refuseDuplicate({ book }: Call, email: string | undefined, self?: Row): void {
  if (book.users.some((user) => user.email === email && user !== self)) refuse(4140, `Duplicate user ${email}`);
}

export const USERS: Operation[] = [
  ['listUsers', 'GET /users', (call) => page(call, call.book.users, ['id', 'name', 'email', 'state'])],
  ['getUser', 'GET /users/:user', (call) => ({ json: lookUp(call, 'users', call.params.user) })],
  [
    'createUser',
    'POST /users',
    (call) => {
      const fields = bodyOf(call, userFields.shape);
      refuseDuplicate(call, fields.email);
      return { json: findOrCreateUser(call, fields) };
    },
  ],
  [
    'updateUser',
    'PATCH /users/:user',
    (call) => {
      const user = lookUp(call, 'users', call.params.user);
      const fields = bodyOf(call, userFields.partial().shape);
      refuseDuplicate(call, fields.email, user);
      Object.assign(user, stored(fields));
      return { json: { n_updated: 1 } };
    },
  ],
];

const SYNC_NEEDS = {
  selfcare: ['name', 'email', 'scope'],
  sales_portal_authenticated_user: ['user_id', 'insuranceproduct_id'],
  customer_selfcare: ['user_id', 'insuranceproduct_id', 'policy_id'],
} as const;

export function syncUser(state: State, request: SimRequest): SimReply {
  const text = z.string().optional();
  const object = z.record(z.string(), z.unknown()).optional();
  const body = bodyOf(request, {
    target: z.enum(['selfcare', 'sales_portal_authenticated_user', 'customer_selfcare']),
    name: text,
    email: text,
    mobile: text,
    scope: z.array(z.string()).optional(),
    user_id: text,
    insuranceproduct_id: text,
    policy_id: text,
    remote_code: text,
    type: z.enum(['seller', 'lead']).optional(),
    distributionpoint_id: text,
    distributionpoint: object,
    redirect_uri: text,
    redirect_context: object,
  });
  for (const name of SYNC_NEEDS[body.target]) if (!body[name]) refuse(1200, `Required data is absent: ${name}`);
  const book = state.books[body.insuranceproduct_id ?? ''];
  const [known] = having(book?.users ?? [], 'id', body.user_id);
  const [policy] = having(book?.policies ?? [], 'id', body.policy_id);
  const user = body.target === 'selfcare' ? { id: newId(), name: body.name, email: body.email } : known;
  if (!user || (body.policy_id && policy?.user_id !== user.id)) {
    return { json: { success: false, message: 'The user does not match' } };
  }
  const webview_uri = `https://portal.example.com/${body.target}#${newId()}`;
  return { json: { success: true, message: 'Synced', user, webview_uri } };
}
