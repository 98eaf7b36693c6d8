// With the default settings, against a provider that would issue an offer twice.
import { sample } from '../samples/lifeishard.js';
import { eventually, expectType, faultsOf } from '../support/checks.js';
import { issue, sell, startSale } from '../support/selling.js';
import { useWorld, withWorld } from '../support/world.js';
import { providers, storedOffer } from './support.js';

const world = useWorld({ providers, env: { ABSENCE_GRACE_MS: '0', LIFEISHARD_TIMEOUT_MS: '3000' } });
const simulator = () => world.simulators.LIFEISHARD;
const setNumber = async ({ id }, number, actor = world.as('admin')) =>
  (await actor.SetPolicyNumber({ input: { policyId: id, number } })).setPolicyNumber;
const policyFiles = async (actor, { id }) =>
  (await actor.Policy({ id })).policy.documents.filter(({ kind }) => kind === 'POLICY');

async function sellWithoutReply() {
  const { customer, issuer, input, quote } = await startSale(world, sample);
  simulator().fail('policy', 'drop');
  expectType(await issue(issuer, input), 'OutcomeUnknown');
  const policy = await eventually(async () => expectType(await issue(issuer, input), 'Policy'));
  return { customer, quote, policy, number: simulator().sales().at(-1).number };
}

test("the offer's status settles the sale, and nothing is sent again", async () => {
  const { customer, quote, policy } = await sellWithoutReply();
  expect(simulator().calls('policy')).toHaveLength(1);
  expect(policy).toMatchObject({ status: 'ACTIVE', number: null, premium: quote.premium, endDate: quote.endDate });
  expect((await customer.Contributions()).contributions.nodes).toMatchObject([{ status: 'PAID' }]);
  expect(await policyFiles(customer, policy)).toEqual([]);
});

test('an admin supplies the number, and the owner gets the PDF', async () => {
  const { customer, policy, number } = await sellWithoutReply();
  expect(faultsOf(await setNumber(policy, 'ROT/PH 5'))).toEqual({ number: 'names no policy at Life is Hard' });
  await expect(setNumber(policy, number, world.as('agent'))).rejects.toThrow('admin role');
  expect(await setNumber(policy, number.toLowerCase())).toMatchObject({ id: policy.id, number });
  const [{ url }] = await policyFiles(customer, policy);
  expect(await (await customer.fetch(url)).text()).toContain(`Policy ${number}`);
});

test('a number that the provider gave cannot be replaced', async () => {
  const [first, second] = [await sell(world, sample), await sell(world, sample)];
  expectType(await setNumber(first.policy, second.policy.number), 'Conflict');
});

test('an offer whose status tells nothing stays locked until staff settle it', async () => {
  const { customer, issuer, input, quote } = await startSale(world, sample);
  const asked = () => simulator().requests.filter(({ path }) => path === `/offer/${quote.number}/status`).length;
  simulator().intercept = ({ route }) => {
    if (route === 'status' && storedOffer(simulator(), quote).policyId)
      storedOffer(simulator(), quote).status = 'error';
    return route === 'policy' ? 'stall' : undefined;
  };
  const { command } = expectType(await issue(issuer, input), 'OutcomeUnknown');
  const before = asked();
  await eventually(() => expect(asked()).toBeGreaterThan(before + 1));
  expect((await customer.Command({ id: command.id })).command.status).toBe('UNKNOWN');

  const { number } = simulator().sales().at(-1);
  const resolve = async (policyNumber) => {
    const report = { commandId: command.id, outcome: 'SUCCEEDED', policyNumber, note: 'From the portal' };
    return (await world.as('admin').ResolveCommand({ input: report })).resolveCommand;
  };
  expect(faultsOf(await resolve('100001')).policyNumber).toContain('a series and a number');
  expectType(await resolve(number), 'Command');
  expect(await policyFiles(customer, await issue(issuer, input))).toHaveLength(1);
});

test('resolveCommand does not pretend to record the number of a sale that is already settled', async () => {
  const { customer, number } = await sellWithoutReply();
  const [{ id }] = (await customer.Commands()).commands.nodes;
  const report = { commandId: id, outcome: 'SUCCEEDED', policyNumber: number, note: 'From the portal' };
  expectType((await world.as('admin').ResolveCommand({ input: report })).resolveCommand, 'Conflict');
});

test('repeatGivesPolicy gets the number from a provider that answers a repeat with the stored policy', () =>
  withWorld({ providers, options: { LIFEISHARD: { repeatGivesPolicy: true } } }, async (own) => {
    const provider = own.simulators.LIFEISHARD;
    provider.state.repeatIssuesAgain = false;
    const { issuer, input } = await startSale(own, sample);
    provider.fail('policy', 'drop');
    expectType(await issue(issuer, input), 'OutcomeUnknown');
    const { number } = await eventually(async () => expectType(await issue(issuer, input), 'Policy'));
    expect(provider.sales()).toMatchObject([{ number }]);
  }));
