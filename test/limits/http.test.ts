import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { auditServer } from 'graphql-http';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: [] });
const headers = { 'content-type': 'application/json' };

async function read(response) {
  return { status: response.status, ...(await response.json()) };
}
const post = async (body) => read(await world.nobody.fetch('/graphql', { method: 'POST', headers, body }));

test('the graphql-http audit finds no MUST to fail, and docs/limits.md explains every other miss', async () => {
  const results = await auditServer({ url: `${world.url}/graphql`, fetchFn: fetch });
  const misses = results.filter(({ status }) => status !== 'ok');
  expect(results.length).toBeGreaterThan(50);
  expect(misses.filter(({ name }) => name.startsWith('MUST')).map(({ name }) => name)).toEqual([]);
  const docs = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const explained = [...docs.matchAll(/`([0-9A-F]{4})`/g)].map(([, id]) => id);
  expect(misses.map(({ id }) => id).sort()).toEqual(explained.sort());
});

describe('a persisted query', () => {
  const extensionsOf = (query, version = 1) => ({
    persistedQuery: { version, sha256Hash: createHash('sha256').update(query).digest('hex') },
  });
  const codeOf = ({ errors }) => errors[0].extensions.code;

  test('is asked for, registered, and then runs by its hash over POST and GET', async () => {
    const query = '{ registered: __typename }';
    const extensions = extensionsOf(query);
    const answer = { status: 200, data: { registered: 'Query' } };
    expect(codeOf(await post(JSON.stringify({ extensions })))).toBe('PERSISTED_QUERY_NOT_FOUND');
    expect(await post(JSON.stringify({ query, extensions }))).toEqual(answer);
    expect(await post(JSON.stringify({ extensions }))).toEqual(answer);
    const search = new URLSearchParams({ extensions: JSON.stringify(extensions) });
    expect(await read(await world.nobody.fetch(`/graphql?${search}`, { headers }))).toEqual(answer);
  });

  test("cannot be registered under another's hash, or with another version", async () => {
    const query = '{ __typename }';
    for (const extensions of [extensionsOf('{ other }'), extensionsOf(query, 2)]) {
      const answer = await post(JSON.stringify({ query, extensions }));
      expect([answer.status, codeOf(answer)]).toEqual([400, 'BAD_REQUEST']);
    }
  });

  test.each([
    ['{ products(first: 101) { nodes { id } } }', 'LIMIT_EXCEEDED'],
    ['{ nothing }', 'GRAPHQL_VALIDATION_FAILED'],
    ['{ policies { nodes { id } } }', 'UNAUTHENTICATED'],
  ])('skips no check: %s', async (query, code) => {
    const extensions = extensionsOf(query);
    expect(codeOf(await post(JSON.stringify({ query, extensions })))).toBe(code);
    expect(codeOf(await post(JSON.stringify({ extensions })))).toBe(code);
  });
});

test('a mutation cannot be sent by GET, nor operations in a batch', async () => {
  expect((await world.nobody.fetch('/graphql?query=mutation{__typename}', { headers })).status).toBe(405);
  expect((await post(JSON.stringify([{ query: '{ __typename }' }]))).status).toBe(400);
});

test('a body with a byte-order mark and CRLF is read like any other', async () => {
  const body = `\ufeff${JSON.stringify({ query: '\ufeff{\r\n__typename\r\n}' })}\r\n`;
  expect(await post(body)).toEqual({ status: 200, data: { __typename: 'Query' } });
});

test('an operation must be named where there are several', async () => {
  const query = 'query A { a: __typename } query B { b: __typename }';
  expect(await post(JSON.stringify({ query, operationName: 'B' }))).toEqual({ status: 200, data: { b: 'Query' } });
  for (const operationName of [undefined, 'C']) {
    expect(await post(JSON.stringify({ query, operationName }))).toMatchObject({
      status: 400,
      errors: [{ extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } }],
    });
  }
});
