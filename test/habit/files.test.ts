import { randomBytes, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { sample } from '../samples/habit.js';
import { eventually, expectType } from '../support/checks.js';
import { sell, startSale } from '../support/selling.js';
import { useWorld } from '../support/world.js';
import { act, bookOf, HABIT_ONLY, idOf, read, sent } from './support.js';

const world = useWorld({ ...HABIT_ONLY, env: { MAX_UPLOAD_BYTES: '300000' } });
const habit = () => world.simulators.HABIT;
const TYPE = 'io.habit.trackableassets.type';

async function upload(
  actor,
  id,
  { type = 'application/pdf', body = Buffer.from('%PDF-1.4'), key = randomUUID(), ...query } = {},
) {
  const response = await actor.fetch(`/documents/${id}?${new URLSearchParams({ name: 'bon.pdf', ...query })}`, {
    method: 'POST',
    headers: { 'content-type': type, 'idempotency-key': key },
    body,
  });
  return { status: response.status, body: await response.json() };
}

test('a file reaches Habit byte for byte, once, and is listed on its policy', async () => {
  const { customer, policy } = await sell(world, sample);
  const file = { body: randomBytes(250_000), name: 'reçu "1".pdf', key: 'once' };
  const first = await upload(customer, policy.id, file);
  expect(first.status).toBe(201);
  expect(await upload(customer, policy.id, file)).toEqual(first);
  const { documents } = await read(customer, 'policy', policy.id, 'documents { id name url external }');
  expect(documents).toEqual([{ id: first.body.id, name: file.name, url: first.body.url, external: true }]);
  expect(Buffer.from(await (await fetch(documents[0].url)).arrayBuffer()).equals(file.body)).toBe(true);
  expect(habit().calls('uploadFile')).toHaveLength(1);
});

test('a quote and its item take photos', async () => {
  const { customer, quote } = await startSale(world, sample);
  const [item] = (await read(customer, 'quote', quote.id, 'insuredItems { id }')).insuredItems;
  await upload(customer, quote.id, { type: 'image/png', name: 'box.png' });
  await upload(customer, item.id, { type: 'image/jpeg', name: 'screen.jpg' });
  expect(sent(world, 'attachToAsset').files[0].classes).toEqual([`${TYPE}.photo`]);
  expect(await read(customer, 'quote', quote.id, 'documents { name } insuredItems { documents { name } }')).toEqual({
    documents: [{ name: 'box.png' }],
    insuredItems: [{ documents: [{ name: 'screen.jpg' }] }],
  });
});

test('a claim takes a video from its owner', async () => {
  const { customer, policy } = await sell(world, sample);
  const claim = await act(customer, 'SubmitClaim', { policyId: policy.id, answers: { cause: 'damage' } });
  expect((await upload(customer, claim.id, { type: 'video/mp4', name: 'fall.mp4' })).status).toBe(201);
  expect(sent(world, 'attachToClaim').files).toMatchObject([{ name: 'fall.mp4', classes: [`${TYPE}.video`] }]);
  const { nodes } = (await customer.Events({ filter: { types: ['CLAIM_CHANGED'] } })).events;
  expect(nodes.map(({ subjectId }) => subjectId)).toEqual([claim.id, claim.id]);
});

test('the commands on a claim, and their events, follow its policy to a new owner', async () => {
  const { customer, policy } = await sell(world, sample);
  const claim = await act(customer, 'SubmitClaim', { policyId: policy.id, answers: { cause: 'damage' } });
  const amendment = { idempotencyKey: 'amend', claimId: claim.id, answers: { cause: 'theft' } };
  expectType(await act(customer, 'AmendClaim', amendment), 'Claim');
  expect((await upload(customer, claim.id, { key: 'upload' })).status).toBe(201);

  const heir = world.as('customer');
  await world.as('agent').LinkPolicy({ input: { policyId: policy.id, customerId: heir.id } });
  expectType(await act(customer, 'AmendClaim', amendment), 'NotFound');
  expect((await upload(customer, claim.id, { key: 'upload' })).status).toBe(404);
  const counts = async (actor) =>
    Object.values(await actor.data('{ commands { nodes { id } } events { nodes { id } } }')).map(
      ({ nodes }) => nodes.length,
    );
  expect([await counts(customer), await counts(heir)]).toEqual([
    [0, 0],
    [4, 8],
  ]);
});

test('an upload that its sender breaks off does not count against Habit', async () => {
  const server = await world.replica({ env: { HABIT_BREAKER_FAILURES: '1' } });
  try {
    const customer = world.as('customer', {}, server);
    const { policy } = await sell(world, sample, customer);
    const health = async () =>
      (await customer.data('{ providers { health { status activeCalls } } }')).providers[0].health;
    habit().reset();
    const headers = {
      authorization: `Bearer ${await customer.token()}`,
      'content-type': 'application/pdf',
      'content-length': 1000,
      'idempotency-key': 'half',
    };
    const sending = request(`${server.url}/documents/${policy.id}?name=half.pdf`, { method: 'POST', headers });
    sending.on('error', () => {}).write('%PDF-1.4');
    // The policy is read first, and then the upload stays under way.
    await eventually(() => expect(habit().calls('getPolicy')).not.toEqual([]));
    await eventually(async () => expect([(await health()).activeCalls, (await health()).activeCalls]).toEqual([1, 1]));
    sending.destroy();
    await eventually(async () => expect(await health()).toEqual({ status: 'UP', activeCalls: 0 }));
  } finally {
    await server.stop();
  }
});

test.each([
  ['contribution', 'notice', 'attachToContribution'],
  ['contribution', 'invoice', 'attachToContribution'],
  ['payable', 'invoice', 'attachToPayable'],
])('staff give a %s its %s', async (record, kind, route) => {
  const id = idOf(record, bookOf(world)[`${record}s`][0]);
  expect((await upload(world.as('agent'), id, { kind })).status).toBe(201);
  expect(sent(world, route).files[0].classes).toEqual([
    'io.habit.payment.asset',
    `io.habit.payment.asset.${kind}`,
    `${TYPE}.document`,
  ]);
});

test("nothing is uploaded that is too big, of the wrong type, or not the caller's to attach", async () => {
  const { customer, policy, quote } = await sell(world, sample);
  const [contribution] = (await customer.Contributions()).contributions.nodes;
  const { quotes, assets, payables } = bookOf(world);
  const statusOf = async (id, options, actor = customer) => (await upload(actor, id, options)).status;
  expect(await statusOf(policy.id, { body: Buffer.alloc(300_001) })).toBe(413);
  expect(await statusOf(policy.id, { type: 'image/png' })).toBe(400);
  expect(await statusOf(policy.id, { kind: 'invoice' })).toBe(400);
  expect(await statusOf(contribution.id, { kind: 'invoice' })).toBe(403);
  expect(await statusOf(idOf('payable', payables[0]), { kind: 'invoice' })).toBe(404);
  expect(await statusOf(idOf('item', quotes[0], assets[0]))).toBe(404);
  expect(await statusOf(idOf('item', quotes.at(-1), assets[0]))).toBe(404);
  for (const { id } of [policy, quote]) expect(await statusOf(id, {}, world.as('customer'))).toBe(404);
  expect(habit().calls('uploadFile')).toEqual([]);
});

test('an attachment whose reply is lost is found on the record', async () => {
  const { customer, policy } = await sell(world, sample);
  habit().fail('attachToPolicy', 'drop');
  expect((await upload(customer, policy.id, { key: 'lost' })).status).not.toBe(201);
  await eventually(async () => expect((await upload(customer, policy.id, { key: 'lost' })).status).toBe(201));
  expect(habit().calls('attachToPolicy')).toHaveLength(1);
});

test('a file whose address is not a web address is not offered as a link', async () => {
  const policy = Object.assign(bookOf(world).policies[3], { files: [{ name: 'a', uri: 'javascript:alert(1)' }] });
  expect(await read(world.as('agent'), 'policy', idOf('policy', policy), 'documents { url }')).toEqual({
    documents: [],
  });
});
