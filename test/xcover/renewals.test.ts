import { sample as jubilee } from '../samples/jubilee.js';
import { expectType, faultsOf } from '../support/checks.js';
import { sell } from '../support/selling.js';
import { command, gbp, lastBody, readPolicy, run, sold, useXCover } from './support.js';

const world = useXCover({ providers: ['XCOVER', 'JUBILEE'] });
const xcover = () => world.simulators.XCOVER;
const preview = (actor, policy) => run(actor, 'PreviewRenewal', { policyId: policy.id });
const renew = (actor, policy, { id }) => command(actor, 'RenewPolicy', { policyId: policy.id, previewId: id });
const nextRenewal = async (actor, policy) =>
  (await actor.data('query ($id: ID!) { policy(id: $id) { nextRenewal { number dueDate renewableUntil } } }', policy))
    .policy.nextRenewal;

async function renewable(end = '2998-03-01T12:00:00.000Z') {
  const sale = await sold(world);
  const { packages, renewals } = xcover().state;
  const number = sale.policy.number.replace('INS', 'REN');
  Object.assign(packages[sale.policy.number].quotes[0], { end, renewal: { id: number, status: 'DUE' } });
  renewals[number] = sale.policy.number;
  return { ...sale, number };
}

test('a renewal is priced, then bought once', async () => {
  const { customer, policy, number } = await renewable();
  expect(await nextRenewal(customer, policy)).toEqual({ number, dueDate: '2998-03-01', renewableUntil: '2998-03-15' });
  const offer = await preview(customer, policy);
  expect(offer).toMatchObject({ premium: { amount: gbp('8.70') }, startDate: '2998-03-01', endDate: '2999-03-01' });
  expect((await readPolicy(customer, policy)).endDate).toBe('2998-03-01');
  expect(await renew(customer, policy, offer)).toMatchObject({
    id: policy.id,
    status: 'ACTIVE',
    endDate: '2999-03-01',
  });
  expectType(await renew(customer, policy, offer), 'Conflict');
  expect(xcover().calls('confirmRenewal')).toHaveLength(1);
});

test('an expired policy is renewed within its grace', async () => {
  const { customer, policy } = await renewable(new Date(Date.now() - 86_400_000).toISOString());
  expect((await readPolicy(customer, policy)).status).toBe('EXPIRED');
  expect(await renew(customer, policy, await preview(customer, policy))).toMatchObject({ status: 'ACTIVE' });
});

test("a new term under a new number is the customer's too", async () => {
  const { customer, policy } = await renewable();
  const successor = { id: 'NEWER-TERM1-INS', status: 'CONFIRMED', currency: 'GBP', total_price: 9, quotes: [] };
  xcover().fail('confirmRenewal', { status: 201, json: successor });
  expect(await renew(customer, policy, await preview(customer, policy))).toMatchObject({ number: successor.id });
  expect((await customer.Policies()).policies.nodes.map(({ number }) => number)).toEqual([successor.id, policy.number]);
});

test("one policy's preview does not renew another", async () => {
  const [mine, theirs] = [await renewable(), await renewable()];
  const offer = await preview(theirs.customer, theirs.policy);
  expect(faultsOf(await renew(mine.customer, mine.policy, offer))).toHaveProperty('previewId');
});

test('a declined renewal is off the schedule', async () => {
  const { customer, policy } = await renewable();
  expect(await command(customer, 'DeclineRenewal', { policyId: policy.id })).toMatchObject({ status: 'ACTIVE' });
  expect(await nextRenewal(customer, policy)).toBeNull();
  expectType(await preview(customer, policy), 'Conflict');
});

test("staff confirm the payment of the policy's own scheduled renewal", async () => {
  const { customer, policy } = await renewable();
  const confirm = (actor, rest = {}) => command(actor, 'ConfirmRenewalPayment', { policyId: policy.id, ...rest });
  await expect(confirm(customer)).rejects.toThrow('agent role');
  expect(faultsOf(await confirm(world.as('agent'), { renewalNumber: 'OTHER-OTHER-REN' }))).toHaveProperty(
    'renewalNumber',
  );
  expect(await confirm(world.as('agent'), { paidAt: '2026-05-01T12:00:00+02:00' })).toMatchObject({
    endDate: '2999-03-01',
  });
  expect(lastBody(world, 'confirmRenewalPayment')).toEqual({ paid_on: '2026-05-01T10:00:00.000Z' });
});

test('a provider without previews, renewals or e-mail says so', async () => {
  const { customer, policy } = await sell(world, jubilee);
  const input = { policyId: policy.id };
  expectType(await preview(customer, policy), 'NotSupported');
  expectType(await run(customer, 'PreviewCancellation', input), 'NotSupported');
  for (const operation of ['DeclineRenewal', 'ResendDocuments', 'ConfirmPayment']) {
    expectType(await command(world.as('agent'), operation, input), 'NotSupported');
  }
  expect(await nextRenewal(customer, policy)).toBeNull();
});
