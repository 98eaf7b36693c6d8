import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { sample } from '../samples/jubilee.js';
import { eventually, expectType } from '../support/checks.js';
import { startProcess } from '../support/process.js';
import { issue, sell, startSale } from '../support/selling.js';
import { useWorld } from '../support/world.js';
import { attributesOf, startCollector } from './collector.js';

const METRICS_TOKEN = 'a-token-for-the-scraper';
const world = useWorld({ env: { METRICS_TOKEN } });
const ADDRESS = '{ addresses(provider: JUBILEE, country: "NL", postalCode: "3066AA", houseNumber: "12") { city } }';

const linesOf = (id) => world.logs.map((line) => JSON.parse(line)).filter(({ requestId }) => requestId === id);
const ask = (actor, headers, init = {}) =>
  actor.fetch(`/graphql?${new URLSearchParams({ query: ADDRESS })}`, {
    ...init,
    headers: { 'content-type': 'application/json', ...headers },
  });
const scrape = (token = METRICS_TOKEN) =>
  world.nobody.fetch('/metrics', { headers: { authorization: `Bearer ${token}` } });

async function metric(name) {
  const line = (await (await scrape()).text()).split('\n').find((one) => one.startsWith(`${name} `));
  return line && Number(line.slice(name.length));
}

describe('the log', () => {
  test('has one line for a request, with its route and nothing of its URL', async () => {
    const requestId = (await world.nobody.fetch('/documents/some-id?name=x')).headers.get('x-request-id');
    const varying = { time: expect.any(Number), ms: expect.any(Number) };
    await eventually(() =>
      expect(linesOf(requestId)).toEqual([
        { level: 30, msg: 'request', requestId, method: 'GET', route: '/documents/:id', status: 401, ...varying },
      ]),
    );
  });

  test("ties a provider's fault to the request, by a gateway's id if it is a plain one", async () => {
    world.simulators.JUBILEE.fail('SearchAddress', 'down');
    await ask(world.as('customer'), { 'x-request-id': 'from-the-gateway' });
    await eventually(() =>
      expect(linesOf('from-the-gateway')).toMatchObject([
        { level: 40, provider: 'JUBILEE', call: 'SearchAddress', outcome: '502' },
        { level: 30, route: '/graphql', status: 200 },
      ]),
    );
    const odd = await ask(world.nobody, { 'x-request-id': 'someone@example.com' });
    expect(odd.headers.get('x-request-id')).toMatch(/^[0-9a-f-]{36}$/);
  });

  test('has a line for a request whose client hung up', async () => {
    const held = world.simulators.JUBILEE.hold('SearchAddress');
    const leaving = new AbortController();
    const asking = ask(world.as('customer'), { 'x-request-id': 'impatient' }, { signal: leaving.signal }).catch(
      () => {},
    );
    await held.arrived;
    leaving.abort();
    await asking;
    await eventually(() => expect(linesOf('impatient')).toMatchObject([{ status: 499 }])).finally(held.release);
  });
});

describe('metrics', () => {
  test('are for the scraper and admins alone', async () => {
    const responses = [world.nobody, world.as('customer'), world.as('agent'), world.as('admin')].map((actor) =>
      actor.fetch('/metrics'),
    );
    const statuses = (await Promise.all([...responses, scrape(), scrape(`${METRICS_TOKEN}x`)])).map(
      ({ status }) => status,
    );
    expect(statuses).toEqual([401, 403, 403, 200, 200, 401]);
    expect((await ask(world.nobody, { authorization: `Bearer ${METRICS_TOKEN}` })).status).toBe(401);
  });

  test('count provider calls, batches, requests and UNKNOWN commands', async () => {
    await world.restart();
    expect(await metric('covergraph_unknown_commands{provider="JUBILEE"}')).toBe(0);
    const { customer, policy } = await sell(world, sample);
    await customer.Policy({ id: policy.id });
    const { issuer, input } = await startSale(world, sample);
    world.simulators.JUBILEE.fail('CreateContract', 'drop');
    expectType(await issue(issuer, input), 'OutcomeUnknown');

    const call = 'provider="JUBILEE",call="CreateContract"';
    expect(await metric(`covergraph_provider_calls_total{${call},outcome="200"}`)).toBe(1);
    expect(await metric(`covergraph_provider_calls_total{${call},outcome="broken"}`)).toBe(1);
    expect(await metric(`covergraph_provider_call_seconds_count{${call}}`)).toBe(2);
    expect(await metric('covergraph_request_seconds_count{route="/graphql",status="200"}')).toBe(5);
    expect(await metric('covergraph_unknown_commands{provider="JUBILEE"}')).toBe(1);
    expect(await metric('process_resident_memory_bytes')).toBeGreaterThan(0);
    expect(await (await scrape()).text()).toMatch(/^covergraph_batch_size_count\{loader="[\w -]+"\} [1-9]/m);
  });
});

test('health checks call no provider, and only readiness needs the ledger', async () => {
  const statuses = () =>
    Promise.all(['/healthz', '/readyz'].map(async (path) => (await world.nobody.fetch(path)).status));
  await world.restart();
  for (const simulator of Object.values(world.simulators)) simulator.reset();
  expect([await statuses(), await metric('covergraph_ledger_up')]).toEqual([[200, 200], 1]);
  await world.database.goAway();
  try {
    expect([await statuses(), await metric('covergraph_ledger_up')]).toEqual([[200, 503], 0]);
    expect(await metric('covergraph_unknown_commands{provider="JUBILEE"}')).toBeUndefined();
  } finally {
    await world.database.comeBack();
  }
  await eventually(async () => expect(await statuses()).toEqual([200, 200]));
  expect(Object.values(world.simulators).flatMap((simulator) => simulator.calls())).toEqual([]);
});

test('a stop answers the request under way, and does not wait for a connection that sends nothing', async () => {
  const server = await world.replica();
  const silent = connect(Number(new URL(server.url).port), '127.0.0.1');
  const held = world.simulators.JUBILEE.hold('SearchAddress');
  const answer = world.as('customer', {}, server).data(ADDRESS);
  await held.arrived;
  const stopping = server.stop();
  await once(silent, 'close');
  held.release();
  expect(await answer).toEqual({ addresses: [{ city: 'Rotterdam' }] });
  await stopping;
});

test("provider calls are exported as spans of the gateway's trace, with the settings in .env", async () => {
  const collector = await startCollector();
  const cwd = mkdtempSync(join(process.env.TEST_FOLDER, 'traced-'));
  writeFileSync(
    join(cwd, '.env'),
    `OTEL_EXPORTER_OTLP_ENDPOINT=${collector.url}\nOTEL_EXPORTER_OTLP_HEADERS=x-team=sales\n`,
  );
  const server = await startProcess('serve', { ...world.settings(), cwd });
  const [traceId, gatewaySpanId] = ['ab'.repeat(16), 'cd'.repeat(8)];
  try {
    world.simulators.JUBILEE.fail('SearchAddress', 'down');
    await world.as('customer', {}, server).fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json', traceparent: `00-${traceId}-${gatewaySpanId}-01` },
      body: JSON.stringify({ query: ADDRESS }),
    });
  } finally {
    await server.stop();
    await collector.stop();
  }
  const spans = collector.spans().filter((span) => span.traceId === traceId);
  const request = spans.find(({ name }) => name === 'POST /graphql');
  expect(request.parentSpanId).toBe(gatewaySpanId);
  const calls = spans.filter(({ parentSpanId }) => parentSpanId === request.spanId);
  expect(calls.map((span) => [span.name, attributesOf(span)['covergraph.outcome']])).toEqual([
    ['JUBILEE login', '200'],
    ['JUBILEE SearchAddress', '502'],
    ['JUBILEE SearchAddress', '200'],
  ]);
  expect(attributesOf(collector.batches()[0].resource)['service.name']).toBe('covergraph');
  expect(collector.calls()[0].headers['x-team']).toBe('sales');
});
