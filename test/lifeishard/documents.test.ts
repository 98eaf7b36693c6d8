import { pdf } from '../../simulators/kit/pdf.js';
import { sample } from '../samples/lifeishard.js';
import { sell } from '../support/selling.js';
import { useWorld } from '../support/world.js';
import { approve, provider, providers, quoteOf, success } from './support.js';

const world = useWorld({ providers });
const simulator = () => world.simulators.LIFEISHARD;
const served = ({ documents }) => documents.filter(({ external }) => !external);
const filesOf = async (actor, { id }) => served((await actor.Policy({ id })).policy);
const bytesAt = async (actor, { url }) => Buffer.from(await (await actor.fetch(url)).arrayBuffer());

test("a quote has its offer's PDF, and links to the terms", async () => {
  const customer = world.as('customer');
  const quote = await quoteOf(customer, 'phoenix-rot');
  const { documents } = (await customer.Quote({ id: quote.id })).quote;
  expect(documents).toMatchObject([
    { kind: 'QUOTE', name: `Offer_${quote.number}.pdf`, external: false },
    { kind: 'TERMS', url: `${simulator().url}/public/terms.pdf`, external: true },
    { kind: 'TERMS', url: `${simulator().url}/public/product-information.pdf`, external: true },
  ]);
  expect(String(await bytesAt(customer, documents[0]))).toContain(`Offer ${quote.number}`);
  expect((await world.as('customer').fetch(documents[0].url)).status).toBe(404);
});

test("ABC's offer has a PDF only once it is approved", async () => {
  const customer = world.as('customer');
  const quote = await quoteOf(customer, 'abc-rot', { sumInsured: { amount: '250000', currency: 'EUR' } });
  const files = async () => served((await customer.Quote({ id: quote.id })).quote);
  expect(await files()).toEqual([]);
  await approve(quote);
  expect(await files()).toMatchObject([{ kind: 'QUOTE' }]);
});

test("a policy's files are fetched once to be listed, and once for each download", async () => {
  const { customer, policy } = await sell(world, sample);
  await filesOf(customer, policy);
  const [file] = await filesOf(customer, policy);
  expect(simulator().calls('policyFiles')).toHaveLength(1);
  expect(String(await bytesAt(customer, file))).toContain(`Policy ${policy.number}`);
  expect(simulator().calls('policyFiles')).toHaveLength(2);
});

test('each of several files is served byte for byte', async () => {
  const { customer, policy } = await sell(world, sample);
  const contents = [pdf('Poliță'), pdf('Decont')];
  const files = ['poliță.pdf', 'decont'].map((name, at) => ({ name, content: contents[at].toString('base64') }));
  simulator().fail('policyFiles', success({ files }), 3);
  const listed = await filesOf(customer, policy);
  expect(listed.map(({ name }) => name)).toEqual(['poliță.pdf', 'decont.pdf']);
  expect([await bytesAt(customer, listed[0]), await bytesAt(customer, listed[1])]).toEqual(contents);
});

test('a bare PDF is taken too', async () => {
  const { customer, policy } = await sell(world, sample);
  simulator().fail('policyFiles', { headers: { 'content-type': 'application/pdf' }, body: pdf('Bare') }, 2);
  expect(await bytesAt(customer, (await filesOf(customer, policy))[0])).toEqual(pdf('Bare'));
});

test("a test policy's id is never looked up in production, where it is someone else's", async () => {
  const { customer, policy } = await sell(world, sample);
  const [file] = await filesOf(customer, policy);
  const env = { LIFEISHARD_MODE: 'live', LIFEISHARD_ABC_ACCOUNT: 'broker', LIFEISHARD_ABC_PASSWORD: 'at-abc' };
  await world.restart({ env });
  try {
    expect(await filesOf(customer, policy)).toEqual([]);
    expect((await customer.fetch(new URL(file.url).pathname)).status).toBe(404);
  } finally {
    await world.restart();
  }
});

describe('by series and number', () => {
  const find = async (actor, number) => (await actor.PolicyDocuments({ provider, number })).policyDocuments;

  test.each([' ', '/', '-', ' nr. ', ', Nr.'])('staff get the PDF with "%s" between the two', async (between) => {
    const { issuer, policy } = await sell(world, sample);
    const [series, number] = policy.number.split(' ');
    const [file] = await find(issuer, `Seria ${series.toLowerCase()}${between}${number}`);
    expect(String(await bytesAt(issuer, file))).toContain(`Policy ${policy.number}`);
    expect(simulator().calls('policyFilesByNumber')[0].query.toString()).toBe(`series=ROT%2FPH&number=${number}`);
  });

  test('an unknown number has none', async () => {
    expect(await find(world.as('agent'), 'ROT/PH 1')).toEqual([]);
  });

  test('a customer can neither search nor use a link that staff found', async () => {
    const { issuer, customer, policy } = await sell(world, sample);
    const [{ url }] = await find(issuer, policy.number);
    await expect(find(customer, policy.number)).rejects.toThrow('agent role');
    expect((await world.as('customer').fetch(url)).status).toBe(404);
    expect((await world.nobody.fetch(url)).status).toBe(401);
  });
});
