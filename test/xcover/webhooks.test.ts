import { book } from '../../simulators/xcover/book.js';
import { signedWebhook } from '../../simulators/xcover/index.js';
import { sample } from '../samples/xcover.js';
import { eventually } from '../support/checks.js';
import { quoteFor } from '../support/selling.js';
import { withWorld } from '../support/world.js';
import { policyId, readQuote, sold, useXCover } from './support.js';

const world = useXCover();
const xcover = () => world.simulators.XCOVER;
const post = async (request, to = world) => (await to.nobody.fetch('/webhooks/xcover', request)).status;

async function eventsAbout(id) {
  const { events } = await world.as('agent').data('{ events(first: 100) { nodes { type subjectId } } }');
  return events.nodes.filter(({ subjectId }) => subjectId === id).map(({ type }) => type);
}

const reprice = (booking) => {
  booking.quotes[0].price += 100;
};
const cancel = (booking) => {
  booking.status = booking.quotes[0].status = 'CANCELLED';
};

test.each([
  ['BOOKING_UPDATED', 'POLICY_CHANGED', reprice],
  ['BOOKING_CANCELLED', 'POLICY_CANCELLED', cancel],
  ['RENEWAL_CREATED', 'POLICY_CHANGED', reprice],
  ['RENEWAL_NOTIFICATION', 'RENEWAL_DUE', () => {}],
  ['RENEWAL_DUE', 'RENEWAL_DUE', () => {}],
  ['RENEWAL_EXPIRED', 'POLICY_CHANGED', reprice],
])('%s becomes %s', async (event, type, change) => {
  const { policy } = await sold(world);
  change(xcover().state.packages[policy.number]);
  expect(await post(signedWebhook(event, policy.number))).toBe(200);
  await eventually(async () => expect(await eventsAbout(policy.id)).toEqual(['POLICY_ISSUED', type]));
});

test('BOOKING_CREATED announces a sale made elsewhere', async () => {
  const [number] = xcover().state.booked;
  expect(await post(signedWebhook('BOOKING_CREATED', number, { hash: 'sha512' }))).toBe(200);
  await eventually(async () => expect(await eventsAbout(policyId(number))).toEqual(['POLICY_ISSUED']));
});

test("a quote of ours that was booked at XCover's own desk becomes its customer's policy", async () => {
  const customer = world.as('customer');
  const quote = await quoteFor(customer, sample);
  const { state } = xcover();
  book(state, state.packages[quote.number], { first_name: 'A', last_name: 'B', email: 'a@example.com', country: 'GB' });
  await post(signedWebhook('BOOKING_CREATED', quote.number));
  await eventually(async () => {
    expect((await customer.Policies()).policies.nodes).toMatchObject([{ number: quote.number }]);
  });
  expect((await readQuote(customer, quote)).status).toBe('ISSUED');
});

test('a body is not believed, and the echo of our own sale adds nothing', async () => {
  const { policy } = await sold(world);
  for (const event of ['BOOKING_CANCELLED', 'BOOKING_CREATED', 'BOOKING_UPDATED', 'RENEWAL_DUE']) {
    xcover().reset();
    await post(signedWebhook(event, policy.number));
    await eventually(() => expect(xcover().calls('getBooking')).not.toEqual([]));
  }
  await eventually(async () => expect(await eventsAbout(policy.id)).toEqual(['POLICY_ISSUED', 'RENEWAL_DUE']));
});

test.each([
  ['a stale date', () => ({ at: new Date(Date.now() - 600_000) })],
  ['a date ahead', () => ({ at: new Date(Date.now() + 600_000) })],
  ['SHA-1', () => ({ hash: 'sha1' })],
  ['another key', () => ({ key: 'other' })],
  ["our requests' secret", () => ({ secret: xcover().env.XCOVER_API_SECRET })],
])('a webhook signed with %s is refused', async (_what, signing) => {
  expect(await post(signedWebhook('BOOKING_UPDATED', 'AAAAA-AAAAA-INS', signing()))).toBe(401);
});

test.each(['date', 'authorization'])('a webhook without its %s is refused', async (header) => {
  const request = signedWebhook('BOOKING_UPDATED', 'AAAAA-AAAAA-INS');
  delete request.headers[header];
  expect(await post(request)).toBe(401);
});

test('without a webhook key and secret, every webhook is refused', () =>
  withWorld(
    { providers: ['XCOVER'], env: { XCOVER_WEBHOOK_KEY: undefined, XCOVER_WEBHOOK_SECRET: undefined } },
    async (bare) => {
      expect(await post(signedWebhook('BOOKING_UPDATED', 'AAAAA-AAAAA-INS', { key: '', secret: '' }), bare)).toBe(401);
    },
  ));
