// Who may call the answering routes, and which requests they reject.
import { generateKeyPairSync } from 'node:crypto';
import { UnsecuredJWT } from 'jose';
import { readSettings } from '../../src/settings/settings.js';
import { useWorld } from '../support/world.js';
import { ANSWERING, call, hubToken, inSeconds, requestAbout } from './hub.js';
import { CPR, provider, setOpen, withReplica } from './support.js';

const world = useWorld({ providers: [provider], env: ANSWERING });
const bothRoutes = (at, headers = {}) =>
  Promise.all([call(at, undefined, headers), call(at, requestAbout(CPR), headers)]);
const refused = (status) => Array(2).fill({ status, Message: expect.any(String) });

test('the status gives our name, and calls nobody', async () => {
  expect(await call(world)).toEqual({
    status: 200,
    ResultDate: expect.stringMatching(/\+0[12]:00$/),
    ResultCode: 0,
    ResultText: 'Demo Forsikring A/S',
    OpenStatus: true,
  });
  expect(world.simulators[provider].calls()).toEqual([]);
});

test('the routes do not exist unless they are set up', async () => {
  const env = { CLAIM_HISTORY_ANSWER_PUBLIC_KEY: undefined, CLAIM_HISTORY_ANSWER_ISSUER: undefined };
  await withReplica(world, { env }, async (off) => {
    expect(await bothRoutes(off)).toMatchObject([{ status: 404 }, { status: 404 }]);
  });
});

test.each([
  [{ env: { CLAIM_HISTORY_ANSWER_ISSUER: undefined } }, 'CLAIM_HISTORY_ANSWER_ISSUER is required'],
  [{ env: { CLAIM_HISTORY_ANSWER_PUBLIC_KEY: 'abc' } }, 'CLAIM_HISTORY_ANSWER_PUBLIC_KEY must be a public key'],
  [{ env: { CLAIM_HISTORY_ANSWER_SOURCES: '127.0.0.1, hub' } }, 'CLAIM_HISTORY_ANSWER_SOURCES must list IP'],
  [{ env: { CLAIM_HISTORY_COMPANY_ID: '1' } }, 'CLAIM_HISTORY_COMPANY_ID must be a VIR number'],
  [{ options: { [provider]: { productGroups: { habit: '002/001' } } } }, 'productGroups.habit must be a product id'],
  [{ options: { [provider]: { productGroups: { HABIT: '2' } } } }, 'productGroups.HABIT must be an industry'],
  [{ options: { [provider]: { keys: { Reciever: 'x' } } } }, 'Reciever'],
  [{ options: { [provider]: { arrears: { none: 2 } } } }, 'three different'],
])('the settings %j stop the start', (changes, fault) => {
  const { env, file } = world.settings(changes);
  expect(() => readSettings(env, file)).toThrow(fault);
});

describe('a token', () => {
  const claims = { iss: 'fp-hub', aud: 'VIR000001', exp: inSeconds(3600) };
  test.each([
    ['that is absent', async () => ''],
    ['of another issuer', () => hubToken({ iss: 'other' })],
    ['for another company', () => hubToken({ aud: 'VIR000002' })],
    ['without an expiry', () => hubToken({ exp: undefined })],
    ['that has expired', () => hubToken({ exp: inSeconds(-120) })],
    ['that is not valid yet', () => hubToken({ nbf: inSeconds(240) })],
    ['of another key', () => hubToken({}, 'RS256', generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey)],
    ['of another algorithm', () => hubToken({}, 'RS512')],
    ['that is unsigned', async () => new UnsecuredJWT(claims).encode()],
    ['of our own admin', () => world.as('admin').token()],
  ])('%s gets 401', async (_name, token) => {
    expect(await bothRoutes(world, { authorization: `Bearer ${await token()}` })).toEqual(refused(401));
  });

  test('from a clock that is a little off passes', async () => {
    const authorization = `Bearer ${await hubToken({ exp: inSeconds(-5), nbf: inSeconds(30) })}`;
    expect((await call(world, undefined, { authorization })).status).toBe(200);
  });
});

describe("by default, only F&P's address for the mode passes", () => {
  const from = (address) => ({ 'x-forwarded-for': address });
  const env = { CLAIM_HISTORY_ANSWER_SOURCES: undefined };

  test('and a header does not stand in for it', () =>
    withReplica(world, { env }, async (direct) => {
      expect(await bothRoutes(direct, from('81.19.248.248'))).toEqual(refused(403));
    }));

  test.each([
    ['test', '81.19.248.248', '81.19.248.254'],
    ['live', '::ffff:81.19.248.254', '81.19.248.248'],
  ])('behind a trusted proxy, in %s mode', (mode, listed, other) =>
    withReplica(world, { env: { ...env, CLAIM_HISTORY_MODE: mode, TRUSTED_PROXIES: '127.0.0.1' } }, async (proxied) => {
      expect(await bothRoutes(proxied, from(listed))).toMatchObject([{ status: 200 }, { status: 200 }]);
      expect(await bothRoutes(proxied, from(other))).toEqual(refused(403));
    }),
  );
});

test.each([
  [{ Version: '2.0' }, 1],
  [{ RequestId: '' }, 1],
  [{ CustomerId: '3102850000' }, 1],
  [{ CustomerIdType: 'CVR' }, 1],
  [{ CustomerIdType: 'CVR', CustomerId: '12345678' }, 1],
  [{ ConsentForm: 'true' }, 1],
  [{ ConsentArrears: 'false' }, 1],
  [{ Test: 'true' }, 1],
  [{ IndustryProductGroups: [] }, 1],
  [{ RequestType: 4 }, 1],
  [{ ReceiverId: 'VIR000003' }, 2],
  [{ ConsentForm: false }, 5],
  [{ ConsentForm: null }, 5],
  [{ ConsentForm: undefined }, 5],
  [{ ObjectId: 'P-1' }, 6],
  [{ ObjectIdType: 'POL', ObjectId: '' }, 6],
  [{ ObjectIdType: 'REG', ObjectId: 'AB12345' }, 6],
  [{ ObjectIdType: 'POL', ObjectId: 'P-1', IndustryProductGroups: ['004/001'] }, 6],
  [{ RequestType: 2 }, 6],
  [{ RequestType: 3 }, 6],
])('a request with %j is rejected with code %i', async (changes, ResultCode) => {
  const answer = await call(world, requestAbout(CPR, changes));
  expect(answer).toEqual({ status: 200, ResultCode, ResultDate: expect.any(String), ResultText: expect.any(String) });
  expect(answer.ResultText).not.toMatch(/\d{6}/);
});

test.each([
  ['empty values', JSON.stringify(requestAbout(CPR, { Version: null, ObjectId: '', Test: null, ConsentArrears: '' }))],
  ['no offset and a further key', JSON.stringify(requestAbout(CPR, { RequestDate: '2026-01-02T03:04:05', More: 1 }))],
  ['a byte-order mark', `\ufeff${JSON.stringify(requestAbout(CPR))}`],
])('a request with %s is looked up', async (_name, body) => {
  expect(await call(world, body)).toMatchObject({ status: 200, ResultCode: 501, CustomerId: CPR });
});

test.each([[''], [`{"CustomerId": ${CPR}`]])('the body %j gets 400', async (body) => {
  expect(await call(world, body)).toEqual({ status: 400, Message: 'The body is not JSON.' });
});

test('once closed, every replica rejects requests until we open again', () =>
  withReplica(world, {}, async (second) => {
    await setOpen(world.as('admin'), false);
    const closed = await bothRoutes(second);
    await setOpen(world.as('admin'), true);
    expect(closed).toMatchObject([{ OpenStatus: false }, { ResultCode: 4 }]);
    expect(await bothRoutes(second)).toMatchObject([{ OpenStatus: true }, { ResultCode: 501 }]);
  }));

test('settings replace the assumed key names and rejection codes', () => {
  const options = { keys: { ReceiverId: 'ResponseCompanyId' }, rejections: { noConsent: 77 } };
  return withReplica(world, { options: { [provider]: options } }, async (other) => {
    const request = requestAbout(CPR, { ReceiverId: undefined, ResponseCompanyId: 'VIR000001' });
    expect(await call(other, request)).toMatchObject({ ResultCode: 501, ResponseCompanyId: 'VIR000001' });
    expect((await call(other, { ...request, ConsentForm: false })).ResultCode).toBe(77);
  });
});
