import { answers, sample } from '../samples/xcover.js';
import { expectType, faultsOf } from '../support/checks.js';
import { quoteFor } from '../support/selling.js';
import { buy, command, gbp, lastBody, readPolicy, routesCalled, run, sold, useXCover } from './support.js';

const world = useXCover();
const xcover = () => world.simulators.XCOVER;
const amend = (actor, policy, change) => command(actor, 'AmendPolicy', { policyId: policy.id, change });
const cancel = (actor, policy, rest = {}) => command(actor, 'CancelPolicy', { policyId: policy.id, ...rest });
const previewAmendment = (actor, policy, change) => run(actor, 'PreviewAmendment', { policyId: policy.id, change });
const previewCancellation = (actor, policy) => run(actor, 'PreviewCancellation', { policyId: policy.id });

async function dearerTickets(customer, policy) {
  const [{ id }] = (await readPolicy(customer, policy)).insuredItems;
  return { changeItems: [{ id, answers: { tickets: [{ price: 200 }] } }] };
}

describe('an amendment', () => {
  test('is previewed without effect, then applied on those terms', async () => {
    const { customer, policy } = await sold(world);
    const preview = await previewAmendment(customer, policy, await dearerTickets(customer, policy));
    expect(preview).toMatchObject({ premium: { amount: gbp('13.50') }, difference: gbp('4.80') });
    expect((await readPolicy(customer, policy)).premium.amount).toEqual(gbp('8.70'));
    expect(await amend(customer, policy, { previewId: preview.id })).toMatchObject({ premium: preview.premium });
    expectType(await amend(customer, policy, { previewId: preview.id }), 'Conflict');
  });

  test("changes the holder's details, and refuses those that XCover has no field for", async () => {
    const { customer, policy } = await sold(world);
    expectType(await amend(customer, policy, { holder: { phone: '+44 7400 654321' } }), 'Policy');
    expect(lastBody(world, 'updateBooking')).toEqual({ policyholder: { phone: '+447400654321' } });
    expect((await readPolicy(customer, policy)).holder).toMatchObject({ lastName: 'Testwell', phone: '+447400654321' });
    expect(faultsOf(await amend(customer, policy, { holder: { address: { country: 'GB', city: 'Hull' } } }))).toEqual({
      'change.holder.address.city': 'is not supported by XCover',
    });
    expect(faultsOf(await previewAmendment(customer, policy, { holder: { firstName: 'I' } }))).toHaveProperty([
      'change.holder',
    ]);
  });

  test.each([true, false])('removes one item and leaves the policy active (previewed: %s)', async (previewed) => {
    const customer = world.as('customer');
    const quote = await quoteFor(customer, sample);
    const addItem = { answers: { ...answers, tickets: [{ price: 50 }] } };
    await command(customer, 'AmendQuote', { quoteId: quote.id, change: { addItem } });
    const policy = await buy(customer, quote);
    const [first, second] = (await readPolicy(customer, policy)).insuredItems;
    const removal = { removeItems: [second.id] };
    const preview = await previewAmendment(customer, policy, removal);
    expect(preview).toMatchObject({ premium: { amount: gbp('8.70') }, difference: gbp('-4.50') });
    expectType(await amend(customer, policy, previewed ? { previewId: preview.id } : removal), 'Policy');
    expect(await readPolicy(customer, policy)).toMatchObject({
      status: 'ACTIVE',
      premium: preview.premium,
      insuredItems: [first],
    });
    await cancel(customer, policy);
    expect(await readPolicy(customer, policy)).toMatchObject({
      premium: preview.premium,
      cancellation: { refund: gbp('8.70') },
    });
  });
});

describe('a cancellation', () => {
  test('leaves the policy active when previewed, and shows cost and refund once confirmed', async () => {
    const { customer, policy } = await sold(world);
    const preview = await previewCancellation(customer, policy);
    expect(preview).toMatchObject({ refund: gbp('8.70'), expiresAt: expect.any(String) });
    expect(await readPolicy(customer, policy)).toMatchObject({ status: 'ACTIVE', cancellation: null });
    expectType(await cancel(customer, policy, { previewId: preview.id, reason: 'ITEM_GONE' }), 'Policy');
    expect(xcover().calls('confirmCancellation')).toHaveLength(1);
    expect(await readPolicy(customer, policy)).toMatchObject({
      status: 'CANCELLED',
      premium: policy.premium,
      cancellation: { refund: gbp('8.70'), reason: 'ITEM_GONE', effectiveAt: expect.any(String) },
    });
    expectType(await previewCancellation(customer, policy), 'Conflict');
  });

  test('is refused on the terms of a preview that an amendment has overtaken', async () => {
    const { customer, policy } = await sold(world);
    const preview = await previewCancellation(customer, policy);
    expect(await amend(customer, policy, await dearerTickets(customer, policy))).toMatchObject({
      premium: { amount: gbp('13.50') },
    });
    expect(expectType(await cancel(customer, policy, { previewId: preview.id }), 'Conflict').message).toContain(
      'since the preview',
    );
  });

  test('is not sent for a later day, or when XCover says that it cannot be', async () => {
    const { customer, policy } = await sold(world, { awaitPayment: true });
    expect(faultsOf(await cancel(customer, policy, { date: '2999-01-01' }))).toHaveProperty('date');
    expectType(await cancel(customer, policy), 'Conflict');
    expect(xcover().calls('cancel')).toEqual([]);
  });
});

test("ids of previews and items do not reach another customer's booking", async () => {
  const [mine, theirs] = [await sold(world), await sold(world)];
  const theirChange = await dearerTickets(theirs.customer, theirs.policy);
  const update = await previewAmendment(theirs.customer, theirs.policy, theirChange);
  const cancellation = await previewCancellation(theirs.customer, theirs.policy);
  const own = await previewCancellation(mine.customer, mine.policy);
  const { customer, policy } = mine;
  xcover().reset();
  for (const previewId of [cancellation.id, ...Object.keys(xcover().state.cancellations), '../cancel']) {
    expect(faultsOf(await cancel(customer, policy, { previewId }))).toHaveProperty('previewId');
  }
  for (const previewId of [update.id, own.id]) {
    expect(faultsOf(await amend(customer, policy, { previewId }))).toHaveProperty(['change.previewId']);
  }
  expect(faultsOf(await amend(customer, policy, theirChange))).toHaveProperty(['change.changeItems.0.id']);
  expect(faultsOf(await previewAmendment(customer, policy, theirChange))).toHaveProperty(['change.changeItems.0.id']);
  for (const operation of ['PreviewCancellation', 'PreviewRenewal']) {
    expectType(await run(customer, operation, { policyId: theirs.policy.id }), 'NotFound');
  }
  expectType(await command(customer, 'ResendDocuments', { policyId: theirs.policy.id }), 'NotFound');
  expect(new Set(routesCalled(world))).toEqual(new Set(['getBooking']));
});

test('instalments are contributions, whose payment staff record', async () => {
  const { customer, policy } = await sold(world, { instalmentPlan: '1year-quarterly' });
  const schedule = async () => (await readPolicy(customer, policy)).contributions.nodes;
  const statuses = async () => (await schedule()).map(({ status }) => status);
  const [first, second, third] = await schedule();
  expect(first).toMatchObject({ number: 1, amount: gbp('2.18'), status: 'PAID', dueDate: policy.startDate });
  const record = ({ id }, step) => command(world.as('agent'), 'RecordPayment', { contributionId: id, step });
  expect(await record(second, 'PAID')).toMatchObject({ id: second.id, status: 'PAID' });
  expect(await record(third, 'FAILED')).toMatchObject({ status: 'FAILED' });
  expectType(await record(first, 'FAILED'), 'Conflict');
  expect(faultsOf(await record(third, 'REFUNDED'))).toHaveProperty('step');
  expect(await statuses()).toEqual(['PAID', 'PAID', 'PENDING', 'PENDING']);
  expect((await world.as('customer').Contribution({ id: second.id })).contribution).toBeNull();
  await cancel(customer, policy);
  expect(await statuses()).toEqual(['PAID', 'PAID', 'CANCELLED', 'CANCELLED']);
});

test('the e-mail is sent once for a key', async () => {
  const { customer, policy } = await sold(world);
  const resend = () => command(customer, 'ResendDocuments', { idempotencyKey: 'again', policyId: policy.id });
  expect([await resend(), await resend()]).toMatchObject([{ id: policy.id }, { id: policy.id }]);
  expect(xcover().calls('sendEmail')).toHaveLength(1);
});
