// A query runs on graphql-js the first time, and on graphql-jit after that. Both must give the right answer.
import { getNamedType, isInputObjectType, parse } from 'graphql';
import { createCompiler } from '../../src/graphql/compiler.js';
import { buildSubgraph } from '../../src/graphql/subgraph.js';
import { sample } from '../samples/jubilee.js';
import { sell } from '../support/selling.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: ['JUBILEE'], env: { COMPILE_AFTER_RUNS: '1' } });

async function onBoth(actor, document, variables = {}) {
  const first = await actor.query(document, variables);
  for (const _ of [2, 3]) expect(await actor.query(document, variables)).toEqual(first);
  return first;
}
const codesOf = ({ errors }) => errors.map(({ extensions }) => extensions.code);
const ENTITIES = 'query ($r: [_Any!]!) { _entities(representations: $r) { ... on Product { id } } }';

test('an ordinary query is compiled on its second run, and once', async () => {
  const compile = createCompiler((await buildSubgraph()).schema, 1);
  const document = parse(
    'query ($n: Int, $all: Boolean!) { policies(first: $n) { nodes { id number @include(if: $all) } } }',
  );
  const admitted = { document, operation: document.definitions[0], selections: 4 };
  expect(compile(admitted)).toBeUndefined();
  expect(compile(admitted)).toHaveProperty('query');
  expect(compile(admitted)).toBe(compile(admitted));
});

test('fields of an interface resolve', async () => {
  await world.restart();
  world.simulators.JUBILEE.fail('*', { status: 403 }, 100);
  const { data } = await onBoth(world.nobody, '{ products { failures { __typename provider { id } } } }');
  expect(data.products.failures).toEqual([{ __typename: 'ProviderUnavailable', provider: { id: 'JUBILEE' } }]);
});

test('an error keeps its message, code, path and location, and nulls what it must', async () => {
  const error = { message: 'This needs a token with the customer role.', extensions: { code: 'UNAUTHENTICATED' } };
  const locations = [{ line: 1, column: 3 }];
  expect(await onBoth(world.nobody, '{ policy(id: "x") { id } __typename }')).toEqual({
    status: 200,
    data: { policy: null, __typename: 'Query' },
    errors: [{ ...error, locations, path: ['policy'] }],
  });
  expect(await onBoth(world.nobody, '{ policies { nodes { id } } }')).toEqual({
    status: 200,
    data: null,
    errors: [{ ...error, locations, path: ['policies'] }],
  });
});

test("a bad variable is the caller's fault, also once the query is compiled", async () => {
  const document = 'query ($n: Int!) { products(first: $n) { nodes { id } } }';
  await onBoth(world.nobody, document, { n: 1 });
  for (const variables of [{ n: 'one' }, { n: null }, {}]) {
    const answer = await world.nobody.query(document, variables);
    expect([answer.status, codesOf(answer)]).toEqual([400, ['BAD_USER_INPUT']]);
  }
});

test("a required variable takes its default, and null in a default's place is the caller's fault", async () => {
  const { data } = await onBoth(world.nobody, 'query ($n: Int! = 1) { products(first: $n) { nodes { id } } }');
  expect(data.products.nodes).toHaveLength(1);
  const document = 'query ($id: ID = "x") { product(id: $id) { id } }';
  expect(codesOf(await onBoth(world.nobody, document, { id: null }))).toEqual(['BAD_USER_INPUT']);
  const skipping = 'query ($skip: Boolean = true) { providers { id name @skip(if: $skip) } }';
  expect((await onBoth(world.nobody, skipping)).data).toEqual({ providers: [{ id: 'JUBILEE' }] });
});

test('a literal argument is the same in every run, though inputs are cleaned in place', async () => {
  const answer = await onBoth(
    world.as('customer'),
    '{ verify(provider: JUBILEE, kind: PHONE, value: "x", country: "??") { valid } }',
  );
  expect(answer.errors[0].extensions.fields).toMatchObject([{ path: ['country'] }]);
});

test('a variable within a literal keeps its value', async () => {
  const [{ id }] = (await world.nobody.Products()).products.nodes;
  const document =
    'query ($id: ID!) { _entities(representations: [{ __typename: "Product", id: $id }]) { ... on Product { id } } }';
  expect((await onBoth(world.nobody, document, { id })).data).toEqual({ _entities: [{ id }] });
});

test('an entity that fails late leaves the others in their places', async () => {
  const { policy } = await sell(world, sample);
  const r = [
    { __typename: 'Policy', id: policy.id },
    { __typename: 'Product', id: policy.product.id },
  ];
  const agent = world.as('agent');
  await world.database.goAway();
  const answer = await onBoth(agent, ENTITIES, { r }).finally(world.database.comeBack);
  expect(answer.data).toEqual({ _entities: [null, { id: policy.product.id }] });
  expect(answer.errors).toMatchObject([{ path: ['_entities', 0], extensions: { code: 'PROVIDER_UNAVAILABLE' } }]);
});

test('a fragment that is skipped in one place still counts in another', async () => {
  const document = `query ($skip: Boolean!) { a: providers { id ...F @skip(if: $skip) } b: providers { ...F } }
    fragment F on Provider { mode }`;
  const { data } = await onBoth(world.nobody, document, { skip: true });
  expect(data).toEqual({ a: [{ id: 'JUBILEE' }], b: [{ mode: 'TEST' }] });
});

test('names that every object has are names like any other', async () => {
  const { data } = await onBoth(world.nobody, '{ providers { __proto__: id } }');
  expect(JSON.stringify(data)).toBe('{"providers":[{"__proto__":"JUBILEE"}]}');
  const absent = await onBoth(
    world.nobody,
    'query ($constructor: String) { products(after: $constructor) { nodes { id } } }',
  );
  expect(absent.errors).toBeUndefined();
});

test("no input type contains itself: graphql-jit's compiler would never finish", async () => {
  const { schema } = await buildSubgraph();
  const cyclesIn = (type, above) => {
    if (above.includes(type)) return [type.name];
    if (!isInputObjectType(type)) return [];
    return Object.values(type.getFields()).flatMap((field) => cyclesIn(getNamedType(field.type), [...above, type]));
  };
  expect(Object.values(schema.getTypeMap()).flatMap((type) => cyclesIn(type, []))).toEqual([]);
});
