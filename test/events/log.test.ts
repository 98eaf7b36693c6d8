import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { sample } from '../samples/jubilee.js';
import { allPages, eventually, expectType } from '../support/checks.js';
import { issue, sell, startSale } from '../support/selling.js';
import { subscribe } from '../support/subscribe.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: ['JUBILEE'] });
const eventsOf = (actor, filter = {}) =>
  allPages(async (after) => (await actor.Events({ filter, first: 2, after })).events);
const cancel = (actor, policy) => actor.CancelPolicy({ input: { idempotencyKey: randomUUID(), policyId: policy.id } });
const FROM = 'subscription ($after: String) { events(after: $after) { type subjectId policy { status } } }';

describe('the events query', () => {
  test("tells a policy's life in order, to its owner and to no other customer", async () => {
    const { customer, policy, issuer, input } = await sell(world, sample);
    await issue(issuer, input);
    await cancel(customer, policy);
    const events = await eventsOf(customer);
    expect(events.map(({ type }) => type)).toEqual([
      'POLICY_ISSUED',
      'COMMAND_SETTLED',
      'POLICY_CANCELLED',
      'COMMAND_SETTLED',
    ]);
    expect(events[0].subjectId).toBe(policy.id);
    expect(await eventsOf(customer, { types: ['POLICY_CANCELLED'] })).toEqual([events[2]]);
    expect(await eventsOf(world.as('customer'))).toEqual([]);
    expect(await eventsOf(world.as('agent'))).toEqual(expect.arrayContaining(events));
  });

  test('has only the settled command for a refusal, and nothing for an unknown outcome', async () => {
    const { customer, input } = await startSale(world, sample);
    world.simulators.JUBILEE.fail('CreateContract', 'decline');
    world.simulators.JUBILEE.fail('CreateContract', 'drop');
    expectType(await issue(customer, input), 'Declined');
    expectType(await issue(customer, { ...input, idempotencyKey: 'second' }), 'OutcomeUnknown');
    expect((await eventsOf(customer)).map(({ type }) => type)).toEqual(['COMMAND_SETTLED']);
  });

  test('does not skip an event that commits after a later one was read', async () => {
    const customer = world.as('customer');
    const slow = new pg.Client({ connectionString: world.database.url });
    await slow.connect();
    try {
      await slow.query('begin');
      await slow.query(
        `insert into events (id, type, provider, subject_id, owner) values (gen_random_uuid(), 'POLICY_CHANGED', 'JUBILEE', 'late', $1)`,
        [customer.id],
      );
      await sell(world, sample, customer);
      const { nodes, pageInfo } = (await customer.Events()).events;
      expect(nodes).toHaveLength(2);
      await slow.query('commit');
      expect((await customer.Events({ after: pageInfo.endCursor })).events.nodes).toMatchObject([
        { subjectId: 'late' },
      ]);
    } finally {
      await slow.end();
    }
  });

  test("follows a policy to its new owner, and so does the answer to the old owner's key", async () => {
    const { customer, policy, input } = await sell(world, sample);
    const heir = world.as('customer');
    await world.as('agent').LinkPolicy({ input: { policyId: policy.id, customerId: heir.id } });
    expect(await eventsOf(customer, { types: ['POLICY_ISSUED'] })).toEqual([]);
    expect(await eventsOf(heir, { types: ['POLICY_ISSUED'] })).toMatchObject([{ subjectId: policy.id }]);
    expectType(await issue(customer, input), 'NotFound');
  });
});

describe('the subscription', () => {
  const open = [];
  const follow = async (actor, ...rest) => open[open.push(subscribe(world.url, await actor.token(), ...rest)) - 1];
  afterEach(() => Promise.all(open.splice(0).map((subscription) => subscription.close())));

  test("gives a customer their own events from another replica, with fresh data, and nobody else's", async () => {
    const replica = await world.replica();
    try {
      const { customer, policy } = await sell(world, sample);
      const [issued] = await eventsOf(customer);
      const seen = await follow(customer, FROM, { after: issued.cursor });
      await eventually(() => expect(seen.events).toHaveLength(1));
      await sell(world, sample);
      await cancel(world.as('customer', { sub: customer.id }, replica), policy);
      await eventually(() => expect(seen.events).toHaveLength(3));
      expect(seen.events.map(({ type }) => type)).toEqual(['COMMAND_SETTLED', 'POLICY_CANCELLED', 'COMMAND_SETTLED']);
      expect(seen.events[1]).toMatchObject({ subjectId: policy.id, policy: { status: 'CANCELLED' } });
    } finally {
      await replica.stop();
    }
  });

  test('starts from now without a cursor, and keeps to its filter', async () => {
    const old = await sell(world, sample);
    const seen = await follow(
      old.customer,
      'subscription { events(filter: { types: [POLICY_ISSUED] }) { type subjectId } }',
    );
    await eventually(async () => {
      await sell(world, sample, old.customer);
      expect(seen.events).not.toEqual([]);
    });
    expect(
      seen.events.filter(({ type, subjectId }) => type !== 'POLICY_ISSUED' || subjectId === old.policy.id),
    ).toEqual([]);
  });

  test('ends when the token does', async () => {
    const seen = await follow(world.as('customer', { exp: Math.ceil(Date.now() / 1000) + 2 }));
    await eventually(() => expect(seen.closeCode).toBe(4403));
  });

  test.each([undefined, 'not-a-token'])('is refused with the token %s', async (token) => {
    const seen = await follow({ token: () => token });
    await eventually(() => expect(seen.closeCode).toBe(4403));
  });

  test.each([
    ['{ providers { id } }', {}, 'over HTTP'],
    ['subscription { events { nothing } }', {}, 'nothing'],
    [FROM, { after: 'junk' }, 'not a cursor'],
  ])('explains what is wrong with %s', async (query, variables, words) => {
    const seen = await follow(world.as('customer'), query, variables);
    await eventually(() => expect(seen.errors[0].message).toContain(words));
  });

  test('says that it needs a WebSocket when it is sent over HTTP', async () => {
    expect((await world.as('customer').query('subscription { events { id } }')).errors[0].message).toContain(
      'WebSocket',
    );
  });
});
