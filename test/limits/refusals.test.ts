import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { eventually } from '../support/checks.js';
import { subscribe } from '../support/subscribe.js';
import { limitOf, repeat, useSmallHeap } from './small-heap.js';

const { world, nobody, as, urlOf } = useSmallHeap({
  providers: ['JUBILEE'],
  env: { MAX_PROVIDER_CALLS: '20', JUBILEE_MAX_REPLY_BYTES: '1000000' },
});

const JSON_TYPE = { 'content-type': 'application/json' };
const post = (body) => nobody.fetch('/graphql', { method: 'POST', headers: JSON_TYPE, body });
const doubling = (levels, end = '__typename') =>
  `${repeat(levels, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F${levels} on Query { ${end} }`;
const nestedQuotes = (depth) =>
  `{ policy(id: "x") { ${repeat(depth - 2, (n) => (n % 2 ? 'policy {' : 'quote {'))} id ${'}'.repeat(depth)}`;
const threePages = (size) =>
  `policies${size} { nodes { claims${size} { nodes { policy { contributions${size} { nodes { id } } } } } } }`;
const ENTITIES = 'query ($r: [_Any!]!) { _entities(representations: $r) { ... on Product { id } } }';
const references = (count) => Array(count).fill({ __typename: 'Product', id: 'x' });
const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);

test.each(
  [
    ['a long document', 'MAX_DOCUMENT_LENGTH', `{ product(id: "${'x'.repeat(200_000)}") { id } }`],
    ['many tokens', 'MAX_TOKENS', `{ ${'id '.repeat(15_000)} }`],
    ['many directives', 'MAX_TOKENS', `{ __typename ${'@a'.repeat(50_000)} }`],
    ['many comments', 'MAX_TOKENS', `${'#\n'.repeat(90_000)}{ __typename }`],
    ['many lines', 'MAX_TOKENS', `${'\n'.repeat(90_000)}{ __typename }`],
    ['one level too many', 'MAX_DEPTH', nestedQuotes(21)],
    ['nesting that overflows the parser', 'MAX_DEPTH', '{a'.repeat(7000)],
    ['nested inline fragments', 'MAX_DEPTH', `{ ${'... {'.repeat(500)} __typename ${'}'.repeat(501)}`],
    [
      'depth spread over fragments',
      'MAX_DEPTH',
      `{ policy(id: "x") { ...F0 } } ${repeat(12, (n) => `fragment F${n} on Policy { quote { policy { ...F${n + 1} } } }`)}`,
    ],
    ['many aliases', 'MAX_ALIASES', `{ ${repeat(301, (n) => `a${n}: __typename`)} }`],
    [
      'aliases multiplied by a fragment',
      'MAX_ALIASES',
      `{ ${repeat(20, (n) => `a${n}: providers { ...F }`)} } fragment F on Provider { ${repeat(20, (n) => `b${n}: id`)} }`,
    ],
    ['one field again and again', 'MAX_SELECTIONS', `{ ${'__typename '.repeat(10_000)} }`],
    ['fragments that double', 'MAX_SELECTIONS', `{ ...F0 } ${doubling(19)}`],
    ['fragments that double without end', 'MAX_SELECTIONS', `{ ...F0 } ${doubling(19, '...F0')}`],
    ['unused fragments that double', 'MAX_SELECTIONS', `{ __typename } ${doubling(19)}`],
    ['a long chain of fragments that double', 'MAX_DEPTH', `{ ...F0 } ${doubling(500)}`],
    ['three full pages within each other', 'MAX_COST', `{ ${threePages('(first: 100)')} }`],
    ['page sizes in a variable', 'MAX_COST', `query ($n: Int) { ${threePages('(first: $n)')} }`, { n: 100 }],
    ["page sizes in a variable's default", 'MAX_COST', `query ($n: Int = 100) { ${threePages('(first: $n)')} }`],
    ['pages of the default size', 'MAX_COST', `{ ${repeat(130, (n) => `a${n}: ${threePages('')}`)} }`],
    [
      'cost hidden behind a negative size',
      'MAX_COST',
      `{ ${threePages('(first: 100)')} less: policies(first: -2000000) { nodes { id } } }`,
    ],
    [
      'a long alias in every row',
      'MAX_COST',
      `{ contributions(first: 100) { nodes { policy { claims(first: 100) { nodes { ${'a'.repeat(9000)}: id } } } } } }`,
    ],
    [
      'many reference lists',
      'MAX_COST',
      `{ ${repeat(250, (n) => `a${n}: referenceList(provider: JUBILEE, name: "x") { value }`)} }`,
    ],
    ['a large page', 'MAX_PAGE_SIZE', '{ products(first: 101) { pageInfo { hasNextPage } } }'],
    [
      'a large page in a variable',
      'MAX_PAGE_SIZE',
      'query ($n: Int) { products(first: $n) { nodes { id } } }',
      { n: 1e9 },
    ],
    ['many entities', 'MAX_ENTITIES', ENTITIES, { r: references(1001) }],
    [
      'many entities in the document',
      'MAX_ENTITIES',
      `{ _entities(representations: [${repeat(1001, () => '{ __typename: "Product" }')}]) { __typename } }`,
    ],
    ['a deep variable', 'MAX_JSON_DEPTH', '{ __typename }', { v: nested(33) }],
    [
      'a deep literal',
      'MAX_JSON_DEPTH',
      `{ _entities(representations: ${JSON.stringify(nested(33))}) { __typename } }`,
    ],
    ['many values', 'MAX_JSON_VALUES', '{ __typename }', { v: Array(20_000).fill({}) }],
  ].map(([name, limit, document, variables]) => ({ name, limit, document, variables })),
)('$name: refused by $limit', async ({ limit, document, variables }) => {
  expect(limitOf(await as('agent').query(document, variables))).toBe(limit);
  expect(world.simulators.JUBILEE.calls()).toEqual([]);
});

test.each([
  ['depth', nestedQuotes(20), {}],
  ['aliases', `{ ${repeat(300, (n) => `a${n}: __typename`)} }`, {}],
  ['entities', ENTITIES, { r: references(1000) }],
  ['JSON nesting', '{ __typename }', { v: nested(32) }],
])('a request at the limit of %s passes', async (_name, document, variables) => {
  expect(await as('agent').query(document, variables)).toEqual({ status: 200, data: expect.any(Object) });
});

test('one document passes or not by the page size of each request', async () => {
  const ask = (n) => as('agent').query(`query ($n: Int) { ${threePages('(first: $n)')} }`, { n });
  for (const n of [50, null, undefined]) expect((await ask(n)).status).toBe(200);
  expect((await ask(100)).errors[0].message).toBe(
    'This request costs 1170909, and the most is 1000000. Ask for smaller pages or fewer fields.',
  );
});

test('introspection passes with every option, as the explorers and codegen send it', async () => {
  const all = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
  };
  for (const options of [{}, { ...all, oneOf: true }]) {
    const schema = buildClientSchema(await nobody.data(getIntrospectionQuery(options)));
    expect(schema.getType('Policy')).toBeDefined();
  }
});

test("the client's operations pass, even all in one document", async () => {
  const folder = new URL('../../client/operations/', import.meta.url);
  const query = readdirSync(folder)
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('\n');
  const answer = await post(JSON.stringify({ query, operationName: 'Providers' }));
  expect(await answer.json()).toMatchObject({ data: { providers: [{ id: 'JUBILEE' }] } });
});

test('a fragment that spreads itself, and a field that cannot be merged cheaply, are invalid', async () => {
  for (const document of [
    '{ ...F } fragment F on Query { ...F }',
    `{ ${repeat(1500, (n) => `product(id: ${n}) { id }`)} }`,
  ]) {
    const { status, errors } = await nobody.query(document);
    expect([status, errors[0].extensions.code]).toEqual([400, 'GRAPHQL_VALIDATION_FAILED']);
  }
});

test('a body of nothing but brackets is refused by its depth', async () => {
  const response = await post(
    `{"query":"{__typename}","variables":{"v":${'['.repeat(400_000)}${']'.repeat(400_000)}}}`,
  );
  expect(limitOf({ status: response.status, ...(await response.json()) })).toBe('MAX_JSON_DEPTH');
});

test.each([
  ['/graphql', 2 ** 20, 'MAX_BODY_BYTES'],
  ['/webhooks/jubilee', 2 ** 20, 'MAX_BODY_BYTES'],
  ['/documents/x?name=a.pdf', 20 * 2 ** 20, 'MAX_UPLOAD_BYTES'],
])('%s refuses a body above %d bytes before it is sent', async (path, most, limit) => {
  const { status, errors } = await announce(path, most + 1);
  expect([status, errors[0].extensions]).toEqual([413, { code: 'LIMIT_EXCEEDED', limit }]);
});

test('a request stops at its number of provider calls', async () => {
  const look = (n) =>
    `a${n}: addresses(provider: JUBILEE, country: "NL", postalCode: "3066AA", houseNumber: "${n + 1}") { city }`;
  const { data, errors } = await as('customer').query(`{ ${repeat(25, look)} }`);
  expect(world.simulators.JUBILEE.calls('SearchAddress')).toHaveLength(20);
  expect(Object.values(data).filter(Boolean)).toHaveLength(20);
  expect(errors.map(({ extensions }) => extensions.limit)).toEqual(Array(5).fill('MAX_PROVIDER_CALLS'));
});

test("a provider's reply above its limit is dropped, and not asked for again", async () => {
  world.simulators.JUBILEE.fail('SearchAddress', { body: Buffer.alloc(1_000_001, ' ') });
  const { errors } = await as('customer').query(
    '{ addresses(provider: JUBILEE, country: "NL", postalCode: "3066AA", houseNumber: "1") { city } }',
  );
  expect(errors).toMatchObject([{ message: expect.stringContaining('sent a reply above the size limit') }]);
  expect(world.simulators.JUBILEE.calls('SearchAddress')).toHaveLength(1);
});

test('a subscription is held to the same limits', async () => {
  const seen = subscribe(
    urlOf(''),
    await as('agent').token(),
    `subscription { events { ${repeat(301, (n) => `a${n}: id`)} } }`,
  );
  await eventually(() =>
    expect(seen.errors.map(({ extensions }) => extensions)).toEqual([{ code: 'LIMIT_EXCEEDED', limit: 'MAX_ALIASES' }]),
  ).finally(seen.close);
});

test('the caches let old documents go: these would not fit the heap', async () => {
  const documentOf = (n) => `{ a${n} ${'identifier '.repeat(14_900)} }`;
  const persisted = (n) => ({
    persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(documentOf(n)).digest('hex') },
  });
  const codeOf = async (body) => (await (await post(JSON.stringify(body))).json()).errors[0].extensions.code;
  for (let n = 0; n <= 120; n++)
    expect(await codeOf({ query: documentOf(n), extensions: persisted(n) })).toBe('LIMIT_EXCEEDED');
  expect(await codeOf({ extensions: persisted(120) })).toBe('LIMIT_EXCEEDED');
  expect(await codeOf({ extensions: persisted(0) })).toBe('PERSISTED_QUERY_NOT_FOUND');
});

/** Sends the headers alone. */
async function announce(path, size) {
  const headers = { ...JSON_TYPE, 'content-length': size, authorization: `Bearer ${await as('customer').token()}` };
  const outgoing = request(urlOf(path), { method: 'POST', headers });
  outgoing.flushHeaders();
  const [response] = await once(outgoing, 'response');
  const answer = { status: response.statusCode, ...JSON.parse(await text(response)) };
  outgoing.destroy();
  return answer;
}
