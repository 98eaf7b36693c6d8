import { createRemoteJWKSet, jwtVerify } from 'jose';
import { startCrm } from '../../examples/crm/crm.js';
import { device, sample } from '../samples/jubilee.js';
import { createActor } from '../support/actor.js';
import { sell, startSale } from '../support/selling.js';
import { World } from '../support/world.js';

// On Node 24 the gateway requires the ES module of lru-cache, which jest must have finished loading by then.
const { compose, startGateway } = await import('../../examples/crm/gateway.js');

const world = new World();
const customers = [];
let crm: Awaited<ReturnType<typeof startCrm>>;
let gateway: Awaited<ReturnType<typeof startGateway>>;
const subgraphs = () => ({ covergraph: `${world.url}/graphql`, crm: crm.url });

beforeAll(async () => {
  await world.start();
  const keys = createRemoteJWKSet(new URL(world.identity.env.AUTH_JWKS_URL));
  async function identify(authorization = '') {
    const verified = await jwtVerify(authorization.replace('Bearer ', ''), keys).catch(() => undefined);
    return verified && { id: verified.payload.sub, staff: !verified.payload.roles.includes('customer') };
  }
  crm = await startCrm({ customers, identify });
  gateway = await startGateway(subgraphs());
});
beforeEach(() => {
  customers.length = 0;
  for (const simulator of Object.values(world.simulators)) simulator.reset();
});
afterAll(async () => {
  await gateway.stop();
  await crm.stop();
  await world.stop();
});

const viaGateway = (actor) => createActor(() => new URL(gateway.url).origin, actor.id, actor.token);

function enter(customer, ...policies) {
  const sales = policies.map(({ id }) => ({ policyId: id, channel: 'Web shop' }));
  customers.push({ id: customer.id, name: `Name of ${customer.id}`, sales });
}

/** How many batches the ledger's loaders have run, and how many keys were in them. */
async function batches() {
  const metrics = await world.server.app.observer.registry.metrics();
  const total = (name) =>
    [...metrics.matchAll(new RegExp(`^covergraph_batch_size_${name}\\S* (\\d+)`, 'gm'))].reduce(
      (sum, [, n]) => sum + +n,
      0,
    );
  return { count: total('count'), keys: total('sum') };
}

describe('composition', () => {
  it('has no errors and no hints', async () => {
    const { errors, hints } = await compose(subgraphs());
    expect({ errors, hints }).toEqual({ errors: undefined, hints: [] });
  });

  it('offers every kind of record as an entity', async () => {
    const { __type } = await world.nobody.data('{ __type(name: "_Entity") { possibleTypes { name } } }');
    expect(__type.possibleTypes.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Claim', 'ClaimHistory', 'Contribution', 'Policy', 'Product', 'Quote']),
    );
  });
});

describe('through a gateway', () => {
  it("goes from the CRM's customer to our policy", async () => {
    const { customer, policy } = await sell(world, sample);
    enter(customer, policy);
    expect(await viaGateway(customer).data('{ customers { id policies { number status provider { id } } } }')).toEqual({
      customers: [
        { id: customer.id, policies: [{ number: policy.number, status: policy.status, provider: { id: 'JUBILEE' } }] },
      ],
    });
  });

  it("goes from our policy to the CRM's field", async () => {
    const { customer, policy } = await sell(world, sample);
    enter(customer, policy);
    expect(await viaGateway(customer).data('{ policies { nodes { number salesChannel } } }')).toEqual({
      policies: { nodes: [{ number: policy.number, salesChannel: 'Web shop' }] },
    });
  });

  it('sells once with the typed client, and keeps failures as data', async () => {
    const { customer, input } = await startSale(world, sample);
    const buyer = viaGateway(customer);
    const refused = await buyer.IssuePolicy({ input: { ...input, device: { imei: '12' } } });
    expect(refused.issuePolicy).toMatchObject({ __typename: 'InvalidInput', fields: [{ path: ['device', 'imei'] }] });
    const first = await buyer.IssuePolicy({ input });
    expect(first.issuePolicy.__typename).toBe('Policy');
    expect(await buyer.IssuePolicy({ input })).toEqual(first);
    expect(world.simulators.JUBILEE.calls('CreateContract')).toHaveLength(1);
  });

  it("shows nothing of another's policy, even if the CRM points at it", async () => {
    const [own, other] = [await sell(world, sample), await sell(world, sample)];
    enter(own.customer, own.policy, other.policy);
    const { data } = await viaGateway(own.customer).query('{ customers { policies { number status } } }');
    expect(data.customers).toEqual([{ policies: [{ number: own.policy.number, status: own.policy.status }, null] }]);
  });

  it('reads the policies of many customers in one batch', async () => {
    const numbers = [];
    for (let sold = 0; sold < 6; sold++) {
      const { customer, policy } = await sell(world, sample);
      enter(customer, policy);
      numbers.push({ policies: [{ number: policy.number }] });
    }
    const before = await batches();
    const answer = await viaGateway(world.as('agent')).data('{ customers { policies { number } } }');
    expect(answer.customers).toEqual(numbers);
    expect(await batches()).toEqual({ count: before.count + 1, keys: before.keys + 6 });
  });

  it("passes on why a token was refused, without the subgraph's address", async () => {
    const { errors } = await viaGateway(world.as('customer', { exp: 1 })).query('{ policies { nodes { id } } }');
    expect(errors[0]).toMatchObject({ message: 'The token has expired.', extensions: { code: 'UNAUTHENTICATED' } });
    expect(JSON.stringify(errors)).not.toContain(world.url);
  });
});

describe('@oneOf', () => {
  const REQUEST = 'mutation ($input: RequestQuotesInput!) { requestQuotes(input: $input) { __typename } }';
  const phone = '{ category: "PHONE", manufacturer: "A", model: "B", price: { amount: 500, currency: "EUR" } }';

  it('is declared by the subgraph, and dropped by composition', async () => {
    const { __type } = await world.nobody.data('{ __type(name: "RiskInput") { isOneOf } }');
    expect(__type.isOneOf).toBe(true);
    const { supergraphSdl } = await compose(subgraphs());
    expect(supergraphSdl).toContain('input RiskInput');
    expect(supergraphSdl).not.toContain('@oneOf');
  });

  it.each([
    ['two fields in a variable', REQUEST, { device, product: { productId: 'x' } }],
    ['no field in a variable', REQUEST, {}],
    ['null in a variable', REQUEST, { device: null }],
    [
      'two fields in the document',
      `mutation { requestQuotes(input: { risk: { product: { productId: "x" }, device: ${phone} } }) { __typename } }`,
      undefined,
    ],
  ])('still refuses %s, and no provider is called', async (_name, document, risk) => {
    const { data, errors } = await viaGateway(world.as('customer')).query(document, risk && { input: { risk } });
    expect(data).toBeNull();
    expect(errors[0].message).toMatch(/exactly one key|must be non-null/i);
    expect(Object.values(world.simulators).flatMap((simulator) => simulator.calls())).toEqual([]);
  });
});

describe('references', () => {
  const ENTITIES = `query ($references: [_Any!]!) {
    _entities(representations: $references) { ... on Policy { id } ... on Quote { id } ... on Product { id } }
  }`;

  it('resolve for the owner and for staff; anyone else gets only the product', async () => {
    const { customer, policy, quote } = await sell(world, sample);
    const records = { Policy: policy, Quote: quote, Product: quote.product };
    const references = Object.entries(records).map(([__typename, { id }]) => ({ __typename, id }));
    const all = references.map(({ id }) => ({ id }));
    for (const reader of [customer, world.as('agent')])
      expect(await reader.data(ENTITIES, { references })).toEqual({ _entities: all });
    expect(await world.as('customer').data(ENTITIES, { references })).toEqual({ _entities: [null, null, all[2]] });

    const { data, errors } = await world.nobody.query(ENTITIES, { references });
    expect(data._entities).toEqual([null, null, all[2]]);
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
  });

  it("to a provider's claims and contributions resolve only for whoever owns their policy", async () => {
    const [agent, customer] = [world.as('agent'), world.as('customer')];
    const { policies } = await agent.data(`{
      policies(filter: { providers: [HABIT] }, first: 50) {
        nodes { id claims { nodes { __typename id } } contributions { nodes { __typename id } } }
      }
    }`);
    const { id, claims, contributions } = policies.nodes.find(
      (policy) => policy.claims.nodes.length > 0 && policy.contributions.nodes.length > 0,
    );
    const references = [{ __typename: 'Policy', id }, claims.nodes[0], contributions.nodes[0]];
    const document = `query ($references: [_Any!]!) {
      _entities(representations: $references) {
        __typename ... on Policy { id } ... on Claim { id } ... on Contribution { id }
      }
    }`;
    expect(await customer.data(document, { references })).toEqual({ _entities: [null, null, null] });
    await agent.LinkPolicy({ input: { policyId: id, customerId: customer.id } });
    expect(await customer.data(document, { references })).toEqual({ _entities: references });
  });

  it('need a token for every entity but a product', async () => {
    const { __type } = await world.nobody.data('{ __type(name: "_Entity") { possibleTypes { name } } }');
    const references = __type.possibleTypes.map(({ name }) => ({ __typename: name, id: 'x' }));
    const { errors } = await world.nobody.query(ENTITIES, { references });
    const refused = errors.filter(({ extensions }) => extensions.code === 'UNAUTHENTICATED').map(({ path }) => path[1]);
    expect(references.filter((_one, index) => !refused.includes(index))).toEqual([{ __typename: 'Product', id: 'x' }]);
  });

  it('take nothing but the id from the caller', async () => {
    const { customer, policy, quote } = await sell(world, sample);
    const references = [
      { __typename: 'Policy', id: policy.id, number: 'made up' },
      { __typename: 'Policy', id: quote.id },
      { __typename: 'Policy', id: 7 },
      { __typename: 'Policy', number: 'made up' },
    ];
    const document =
      'query ($references: [_Any!]!) { _entities(representations: $references) { ... on Policy { number } } }';
    expect(await customer.data(document, { references })).toEqual({
      _entities: [{ number: policy.number }, null, null, null],
    });
  });

  it.each([
    [{ __typename: 'Money', amount: '1.00', currency: 'EUR' }],
    [{ id: 'x' }],
    ['x'],
    [{ __typename: 'Nothing' }],
  ])('refuse %j as bad input', async (reference) => {
    const { errors } = await world.as('customer').query(ENTITIES, { references: [reference] });
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['BAD_USER_INPUT']);
  });
});
