import { DateTime } from 'luxon';
import { expectType } from '../support/checks.js';
import { useWorld, withWorld } from '../support/world.js';
import { ask, CPR, CVR, historyFor, inputWith, NAME, provider, withReplica } from './support.js';

const world = useWorld({ providers: [provider], env: { CLAIM_HISTORY_TIMEOUT_MS: '3000' } });
const exchange = () => world.simulators[provider];
const sent = () =>
  exchange()
    .calls('HistoryRequest')
    .map(({ json }) => json)
    .sort((a, b) => a.ReceiverId.localeCompare(b.ReceiverId));
const history = (changes) => historyFor(world.as('agent'), changes);
const daysAgo = (days) => DateTime.now().setZone('Europe/Copenhagen').minus({ days }).toISODate();

const policy = { PolicyNumber: 'P-1', IndustryProductGroup: '001/001', PolicyStartDate: '2020-01-31', Arrears: 0 };
const answerWith = (changes) => ({ json: { ResultCode: 0, Policies: [{ ...policy, ...changes }] } });
async function reportWhen(fault, changes = {}) {
  exchange().fail('HistoryRequest', fault);
  return (await history(changes)).reports[0];
}

describe('a request', () => {
  test('gives policies, claims, bonus and arrears', async () => {
    const found = await history({ groups: ['001/001', '002/001'], requestType: 'CLAIMS_AND_BONUS' });
    expect(found).toMatchObject({ customerName: NAME, test: true, complete: true });
    expect(found.reports).toMatchObject([{ companyName: 'Fyrtårn Forsikring A/S', outcome: 'REPORTED' }]);
    const [car, home] = found.reports[0].policies;
    expect(car).toMatchObject({
      number: 'BIL-448120',
      startDate: daysAgo(1500),
      endDate: null,
      objectIdKind: 'REGISTRATION_NUMBER',
      objectId: 'AB12345',
      arrears: 'NONE',
      bonuses: [{ claimFreeYears: 2, level: null }],
      claims: [
        { number: 'S-20417', date: daysAgo(800), amount: { amount: '18450.50', currency: 'DKK' }, affectsBonus: true },
        { number: 'S-31902', amount: null, closed: false },
      ],
    });
    expect(home).toMatchObject({ group: '002/001', endDate: null, arrears: 'IN_ARREARS', bonuses: [] });
  });

  test('states every field, Test and both consents too', async () => {
    await history({ consents: { history: true, arrears: false } });
    expect(sent()).toEqual([
      {
        SenderId: 'VIR000001',
        ReceiverId: 'VIR000002',
        Version: '3.0',
        Test: true,
        RequestDate: expect.stringMatching(/\+0[12]:00$/),
        RequestId: expect.any(String),
        CustomerIdType: 'CPR',
        CustomerId: CPR,
        CustomerName: NAME,
        ObjectIdType: 'ALL',
        RequestType: 1,
        ConsentForm: true,
        ConsentArrears: false,
        IndustryProductGroups: ['001/001'],
      },
    ]);
  });

  test('is no test in live mode, and says so', async () => {
    await withReplica(world, { env: { CLAIM_HISTORY_MODE: 'live' } }, async (live) => {
      expect((await historyFor(world.as('agent', {}, live))).test).toBe(false);
      expect(sent()[0].Test).toBe(false);
    });
  });

  test('goes to every other registered company, each about its own groups', async () => {
    const groups = ['001/001', '002/001', '005/001'];
    const found = await history({ companies: null, groups, requestType: 'CLAIMS_AND_BONUS' });
    expect(sent().map((one) => [one.ReceiverId, one.IndustryProductGroups, one.RequestType])).toEqual([
      ['VIR000002', ['001/001', '002/001'], 3],
      ['VIR000003', ['001/001', '002/001'], 3],
      ['VIR000004', ['002/001'], 1],
      ['VIR000005', ['005/001'], 1],
    ]);
    expect(new Set(sent().map(({ RequestId }) => RequestId)).size).toBe(4);
    expect(found.complete).toBe(false);
    expect(found.reports.map(({ outcome, policies }) => [outcome, policies?.length])).toEqual([
      ['REPORTED', 2],
      ['REPORTED', 1],
      ['UNKNOWN_CUSTOMER', undefined],
      ['SYSTEM_ERROR', undefined],
    ]);
  });

  test('asks its companies at once', async () => {
    let release = (_none) => {};
    const allArrived = new Promise((resolve) => {
      release = resolve;
    });
    exchange().intercept = ({ route }) => {
      if (sent().length === 3) release(undefined);
      return route === 'HistoryRequest' ? allArrived : undefined;
    };
    expect((await history({ companies: null, groups: ['002/001'] })).complete).toBe(true);
  });

  test("keeps one company's silence from costing the others' answers", async () => {
    exchange().intercept = ({ json }) => (json?.ReceiverId === 'VIR000003' ? 'stall' : undefined);
    const found = await history({ companies: null });
    expect(found.reports.map(({ outcome }) => outcome)).toEqual(['REPORTED', 'NO_ANSWER']);
    expect(found.complete).toBe(false);
    expect(sent()).toHaveLength(2);
  });

  test('finds a business by its CVR number', async () => {
    const { reports } = await history({ taxId: { cvr: CVR }, groups: ['004/001'] });
    expect(reports[0]).toMatchObject({ customerName: 'Eksempel Bageri ApS', policies: [{ number: 'ERH-10077' }] });
  });

  test('leaves what was not asked for null, not empty', async () => {
    const policyFor = async (requestType) => (await history({ requestType })).reports[0].policies[0];
    expect(await policyFor('BONUS')).toMatchObject({ claims: null, bonuses: [{ claimFreeYears: 2 }] });
    expect(await policyFor('CLAIMS')).toMatchObject({ claims: [{}, {}], bonuses: null });
  });

  test('is sent once for one key, and anew for another', async () => {
    const [agent, input] = [world.as('agent'), inputWith()];
    const [first, second] = await Promise.all([historyFor(agent, input), historyFor(agent, input)]);
    expect(second).toEqual(first);
    expectType(await ask(agent, { ...input, taxId: { cvr: CVR } }), 'Conflict');
    expect(sent()).toHaveLength(1);
    expect((await historyFor(agent)).id).not.toBe(first.id);
    expect(sent()).toHaveLength(2);
  });

  test('that reached no company can be tried again with its key', async () => {
    const [agent, input] = [world.as('agent'), inputWith()];
    exchange().fail('HistoryRequest', { status: 403 });
    expect(await ask(agent, input)).toMatchObject({ __typename: 'ProviderUnavailable', providerCode: 'HTTP 403' });
    expect((await historyFor(agent, input)).complete).toBe(true);
  });

  test('says which company it did not reach', async () => {
    exchange().intercept = ({ json }) => (json?.ReceiverId === 'VIR000003' ? { status: 429 } : undefined);
    expect(await history({ companies: null })).toMatchObject({
      complete: false,
      reports: [{ outcome: 'REPORTED' }, { outcome: 'NOT_DELIVERED', policies: null }],
    });
  });
});

describe('an answer without a history', () => {
  test.each([
    [200, 1, 'REJECTED', false],
    [200, 255, 'REJECTED', false],
    [400, 17, 'REJECTED', false],
    [200, 501, 'UNKNOWN_CUSTOMER', true],
    [501, 501, 'UNKNOWN_CUSTOMER', true],
    [200, 502, 'UNKNOWN_OBJECT', true],
    [200, 555, 'SYSTEM_ERROR', false],
    [500, 555, 'SYSTEM_ERROR', false],
    [200, 300, 'SYSTEM_ERROR', false],
  ])('HTTP %i with code %i is %s', async (status, ResultCode, outcome, complete) => {
    exchange().fail('HistoryRequest', { status, json: { ResultCode, ResultText: 'Grunden', Policies: [] } });
    expect(await history()).toMatchObject({
      complete,
      reports: [
        { outcome, providerCode: String(ResultCode), policies: null, message: expect.stringContaining('Grunden') },
      ],
    });
    expect(sent()).toHaveLength(1);
  });

  test.each([
    ['a cut connection', 'drop'],
    ['a 502 page', 'gateway'],
    ['a web page', 'garble'],
    ['a bare 501', { status: 501 }],
    ['no code', { json: { Policies: [] } }],
    ['code 0 with HTTP 500', { status: 500, json: { ResultCode: 0 } }],
    ['an unreadable claim', answerWith({ Claims: [{ ClaimNumber: 'S-1' }] })],
    ['an unreadable end date', answerWith({ PolicyEndDate: '31-01-2021' })],
    ['another customer', { json: { ...answerWith({}).json, CustomerId: '0101900000' } }],
    ['another request', { json: { ...answerWith({}).json, RequestId: 'other' } }],
  ])('%s is no answer, and is not sent again', async (_name, fault) => {
    expect(await reportWhen(fault)).toMatchObject({ outcome: 'NO_ANSWER', policies: null });
    expect(sent()).toHaveLength(1);
  });
});

describe('arrears', () => {
  test.each([
    [true, 0, 'NONE'],
    [true, 1, 'IN_ARREARS'],
    [true, 2, 'NOT_DISCLOSED'],
    [true, 1250, 'UNKNOWN'],
    [true, null, 'UNKNOWN'],
    [true, '', 'UNKNOWN'],
    [false, 0, 'NOT_DISCLOSED'],
    [false, 1, 'NOT_DISCLOSED'],
  ])('with consent %s and value %j read as %s', async (arrears, Arrears, expected) => {
    const report = await reportWhen(answerWith({ Arrears }), { consents: { history: true, arrears } });
    expect(report.policies[0].arrears).toBe(expected);
  });
});

test('settings replace the assumed path, key names and arrears values', () => {
  const options = {
    paths: { historyRequest: '/history' },
    keys: { ReceiverId: 'ResponseCompanyId', ClaimNumber: 'ClaimId' },
    arrears: { none: 1, inArrears: 2, notDisclosed: 0 },
  };
  return withWorld({ providers: [provider], options: { [provider]: options } }, async (other) => {
    const simulator = other.simulators[provider];
    const answer = answerWith({ Arrears: 2, Claims: [{ ClaimId: 'S-9', ClaimDate: '2021-03-04T00:00:00.1234567' }] });
    simulator.intercept = ({ path }) => (path.endsWith('/claimhistory/history') ? answer : undefined);
    const { reports } = await historyFor(other.as('agent'));
    expect(reports[0].policies).toMatchObject([
      { arrears: 'IN_ARREARS', claims: [{ number: 'S-9', date: '2021-03-04' }] },
    ]);
    const { ResponseCompanyId, ReceiverId } = simulator.calls('unknown')[0].json;
    expect([ResponseCompanyId, ReceiverId]).toEqual(['VIR000002', undefined]);
  });
});
