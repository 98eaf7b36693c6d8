import { jest } from '@jest/globals';
import { GraphQLError } from 'graphql';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { Admission } from '../../src/graphql/admission.js';
import { eventually } from '../support/checks.js';
import { subscribe } from '../support/subscribe.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: ['JUBILEE'] });
const NAME = 'Proefkonijn';
const IBAN = 'NL91ABNA0417164300';
const PLANTED = /Proefkonijn|0417164300|612345678/;
const ISSUE = 'mutation ($input: IssuePolicyInput!) { issuePolicy(input: $input) { __typename } }';
const literal = (fields) =>
  `mutation { issuePolicy(input: { idempotencyKey: "k", quoteId: "q", ${fields} }) { __typename } }`;

afterEach(() => {
  jest.restoreAllMocks();
  expect(world.logs.join('')).not.toMatch(PLANTED);
});

async function messageOf(document, variables, code) {
  const { status, errors } = await world.as('customer').query(document, variables);
  expect(errors).toMatchObject([{ extensions: { code }, locations: [{ line: 1 }] }]);
  expect(status).toBe(400);
  return errors[0].message;
}

test.each([
  [{ holder: { phone: 31612345678 } }, '.holder.phone": String cannot represent a non string value.'],
  [{ holder: { lastName: [NAME] } }, '.holder.lastName": String cannot represent a non string value.'],
  [{ holder: NAME }, '.holder": Expected type "PartyInput" to be an object.'],
  [{ holder: { gender: `"${NAME}"\n` } }, '.holder.gender": The value does not exist in "Gender" enum.'],
  [{ holder: { gender: { NAME } } }, '.holder.gender": Enum "Gender" cannot represent non-string value.'],
  [{ quoteId: { IBAN } }, '.quoteId": ID cannot represent value.'],
  [{ awaitPayment: IBAN }, '.awaitPayment": Boolean cannot represent a non boolean value.'],
  [{ quoteId: undefined, holder: { lastName: NAME } }, '": Field "quoteId" of required type "ID!" was not provided.'],
  [
    { insured: [{}, { address: { country: 'NL', cityCode: 31612345678 } }] },
    '.insured.1.address.cityCode": Int cannot represent non 32-bit signed integer value.',
  ],
  [
    { payment: { directDebit: { iban: IBAN, ibam: IBAN } } },
    '.payment.directDebit": Field "ibam" is not defined by type "DirectDebitInput". Did you mean "iban"?',
  ],
  [{ holder: { [IBAN]: true } }, '.holder": A field is not defined by type "PartyInput".'],
])('a faulty variable is named, and not quoted: %j', async (fields, message) => {
  const input = { idempotencyKey: 'k', quoteId: 'q', ...fields };
  expect(await messageOf(ISSUE, { input }, 'BAD_USER_INPUT')).toBe(`Invalid value at "$input${message}`);
});

test.each([
  ['holder: { phone: 31612345678 }', 'holder.phone": String cannot represent a non string value.'],
  [`holder: { lastName: ${NAME} }`, 'holder.lastName": String cannot represent a non string value.'],
  [`holder: "${NAME}"`, 'holder": Expected value of type "PartyInput".'],
  [`holder: { gender: ${NAME} }`, 'holder.gender": The value does not exist in "Gender" enum.'],
  [`holder: { gender: "${NAME}" }`, 'holder.gender": Enum "Gender" cannot represent non-enum value.'],
  [
    'payment: { directDebit: { iban: null } }',
    'payment.directDebit.iban": Expected value of type "String!", found null.',
  ],
])('a faulty literal is named, and not quoted: %s', async (fields, message) => {
  expect(await messageOf(literal(fields), {}, 'GRAPHQL_VALIDATION_FAILED')).toBe(`Invalid value at "input.${message}`);
});

test.each([
  [`holder: { lastName "${NAME}" }`, 'Expected ":", found String.'],
  [`holder: { lastName """${NAME}""" }`, 'Expected ":", found BlockString.'],
  [`holder: { lastName: van der ${NAME} }`, 'Expected ":", found Name.'],
  ['holder: { 31612345678 }', 'Expected Name, found Int.'],
  [`holder: { lastName: "\\u{${NAME}}" }`, 'Invalid Unicode escape sequence.'],
])('a fault of syntax is located, and not quoted: %s', async (fields, message) => {
  expect(await messageOf(literal(fields), {}, 'GRAPHQL_PARSE_FAILED')).toBe(`Syntax Error: ${message}`);
});

test('a fault in a name keeps its help', async () => {
  expect(await messageOf('{ providers { nmae } }', {}, 'GRAPHQL_VALIDATION_FAILED')).toMatch(
    /^Cannot query field "nmae" on type "Provider". Did you mean "name"/,
  );
});

test("a subscription's faulty variable is not quoted either", async () => {
  const document = 'subscription ($after: String) { events(after: $after) { id } }';
  const seen = subscribe(world.url, await world.as('customer').token(), document, { after: [NAME] });
  await eventually(() =>
    expect(seen.errors).toMatchObject([
      { message: 'Invalid value at "$after": String cannot represent a non string value.' },
    ]),
  ).finally(seen.close);
});

test.each([
  ['/graphql', { method: 'POST', headers: { 'content-type': 'application/json' }, body: `{"a": ${NAME}}` }, 400],
  ['/graphql', { method: 'POST', headers: { 'content-type': `text/${NAME}` }, body: 'x' }, 415],
  [`/graphql?query=x&variables=${NAME}`, { headers: { 'content-type': 'application/json' } }, 400],
  [`/documents/${IBAN}?name=${NAME}`, {}, 401],
  [`/documents/${NAME}%zz`, {}, 400],
  [`/${NAME}`, {}, 404],
])('a faulty request to %s is not quoted', async (path, init, status) => {
  const response = await world.nobody.fetch(path, init);
  const answer = await response.json();
  expect([response.status, answer]).toMatchObject([status, { errors: [{ extensions: { code: expect.any(String) } }] }]);
  expect(JSON.stringify(answer)).not.toMatch(PLANTED);
});

describe('a bug gives the caller a request id and the log a stack, and neither its message', () => {
  const bug = () => {
    throw Object.assign(new TypeError(`${NAME} is not a function`), { detail: IBAN });
  };

  async function expectHidden(send) {
    const [{ message, extensions }] = (await send()).errors;
    expect([message, extensions.code]).toEqual(['An internal error occurred.', 'INTERNAL_SERVER_ERROR']);
    const logged = world.logs.map((line) => JSON.parse(line)).findLast(({ msg }) => msg === 'unexpected error');
    expect(logged.requestId).toBe(extensions.requestId);
    expect(logged.err).toMatchObject({
      type: 'TypeError',
      stack: expect.arrayContaining([expect.stringContaining('errors.test')]),
    });
    return extensions.requestId;
  }

  test('in a field', async () => {
    jest.spyOn(world.server.app.providers.get('JUBILEE').host.channel, 'health').mockImplementation(bug);
    expect(await expectHidden(() => world.nobody.query('{ providers { health { status } } }'))).toBeDefined();
  });

  test('in the executor', async () => {
    jest.spyOn(Admission.prototype, 'admit').mockImplementation(bug);
    expect(await expectHidden(() => world.nobody.query('{ __typename }'))).toBeDefined();
  });

  test('in making the context', async () => {
    jest.spyOn(RateLimiterMemory.prototype, 'consume').mockImplementation(bug);
    expect(await expectHidden(() => world.nobody.query('{ __typename }'))).toBeDefined();
    expect(await expectHidden(async () => (await world.nobody.fetch('/documents/x')).json())).toBeDefined();
  });

  test('in Apollo Server, which knows no request id', async () => {
    // It is met when the answer is written.
    const errors = [Object.assign(new GraphQLError('x'), { extensions: { code: 'X', toJSON: bug } })];
    jest.spyOn(Admission.prototype, 'admit').mockReturnValue({ errors });
    await expectHidden(() => world.nobody.query('{ __typename }'));
  });
});
