import { faultsOf } from '../support/checks.js';
import { useWorld } from '../support/world.js';
import { ask, CPR, CVR, historyFor, inputWith, provider } from './support.js';

const world = useWorld({ providers: [provider] });
const sent = () => world.simulators[provider].calls('HistoryRequest').map(({ json }) => json);

test.each([
  [{ cpr: '050385-0000' }, 'CPR', CPR],
  [{ cpr: ' 05 03 85 – 0000\n' }, 'CPR', CPR],
  [{ cpr: '05.03.85\u00a00000' }, 'CPR', CPR],
  // Fails modulus 11, as some real numbers do.
  [{ cpr: '010160-0000' }, 'CPR', '0101600000'],
  // The seventh digit makes it 2000, a leap year.
  [{ cpr: '290200-4000' }, 'CPR', '2902004000'],
  [{ cvr: '12 34 56 74' }, 'CVR', CVR],
  [{ cvr: 'dk-12345674' }, 'CVR', CVR],
])('%j is sent clean', async (taxId, CustomerIdType, CustomerId) => {
  await historyFor(world.as('agent'), { taxId });
  expect(sent()).toMatchObject([{ CustomerIdType, CustomerId }]);
});

test.each([
  [{ registrationNumber: 'ab 12 345' }, 'REG', 'AB12345', 'REPORTED'],
  [{ vin: 'wvwzzz1kzaw 000001' }, 'VIN', 'WVWZZZ1KZAW000001', 'REPORTED'],
  [{ policyNumber: ' BIL-448120 ' }, 'POL', 'BIL-448120', 'REPORTED'],
  [{ policyNumber: 'BIL-1' }, 'POL', 'BIL-1', 'UNKNOWN_OBJECT'],
])('a search for %j is sent clean', async (search, ObjectIdType, ObjectId, outcome) => {
  expect((await historyFor(world.as('agent'), { search })).reports).toMatchObject([{ outcome }]);
  expect(sent()).toMatchObject([{ ObjectIdType, ObjectId }]);
});

test('a company or group that is named twice is asked once', async () => {
  await historyFor(world.as('agent'), { companies: ['vir 000002', 'VIR000002'], groups: ['001 / 001', '001/001'] });
  expect(sent()).toMatchObject([{ ReceiverId: 'VIR000002', IndustryProductGroups: ['001/001'] }]);
});

test.each([
  [{ taxId: { cpr: '503850000' } }, 'taxId.cpr', 'leading zero'],
  [{ taxId: { cpr: '310485-0000' } }, 'taxId.cpr', 'date of birth'],
  [{ taxId: { cpr: '290200-0000' } }, 'taxId.cpr', 'date of birth'],
  [{ taxId: { cpr: ' ' } }, 'taxId.cpr', 'blank'],
  [{ taxId: { cvr: '12345678' } }, 'taxId.cvr', 'check digit'],
  [{ taxId: { cvr: CPR } }, 'taxId.cvr', '8 digits'],
  [{ customerName: ' ' }, 'customerName', 'blank'],
  [{ customerName: 'x'.repeat(129) }, 'customerName', '128'],
  [{ consents: { history: false, arrears: true } }, 'consents.history', 'consent'],
  [{ groups: [] }, 'groups', 'must name'],
  [{ groups: ['001/001', 'car'] }, 'groups.1', 'like 001/001'],
  [{ groups: ['001/001', '006/001'] }, 'groups.1', 'our company'],
  [{ groups: ['003/001'], companies: null }, 'groups', 'another company'],
  [{ companies: [] }, 'companies', 'must name'],
  [{ companies: [CPR] }, 'companies.0', 'VIR number'],
  [{ companies: ['VIR000002', 'VIR999999'] }, 'companies.1', 'not another member'],
  [{ companies: ['VIR000001'] }, 'companies.0', 'not another member'],
  [{ companies: ['VIR000004'] }, 'companies.0', 'none of the groups'],
  [{ requestType: 'BONUS', groups: ['001/001', '002/001'] }, 'requestType', 'alone'],
  [{ requestType: 'CLAIMS_AND_BONUS', groups: ['002/001'] }, 'requestType', 'include 001/001'],
  [{ search: { vin: 'V1' }, groups: ['001/001', '002/001'] }, 'search', '002/001'],
  [{ search: { registrationNumber: 'AB1' }, groups: ['005/001'] }, 'search', '005/001'],
  [{ search: { policyNumber: 'P1' }, groups: ['004/001'] }, 'search', '004/001'],
  [{ search: { policyNumber: 'P1' }, groups: ['006/001'] }, 'search', '006/001'],
  [{ search: { policyNumber: 'x'.repeat(21) } }, 'search.policyNumber', '20'],
  [{ search: { policyNumber: '' } }, 'search.policyNumber', 'blank'],
  [{ search: { vin: '--' } }, 'search.vin', 'blank'],
])('%j is refused, and nobody is asked', async (changes, field, words) => {
  const result = await ask(world.as('agent'), changes);
  expect(faultsOf(result)).toEqual({ [field]: expect.stringContaining(words) });
  expect(JSON.stringify(result)).not.toMatch(/\d{6}-?\d{3}/);
  expect(sent()).toEqual([]);
});

test('one answer lists every fault', async () => {
  const changes = { taxId: { cpr: '1' }, consents: { history: false, arrears: false }, requestType: 'BONUS' };
  const faults = faultsOf(await ask(world.as('agent'), { ...changes, groups: ['002/001'] }));
  expect(Object.keys(faults).sort()).toEqual(['consents.history', 'requestType', 'taxId.cpr']);
});

test.each([
  [{ history: true }, 'arrears'],
  [{ arrears: true }, 'history'],
])('consents %j are refused, as %s has no default', async (consents, missing) => {
  const document = 'mutation ($input: RequestClaimHistoryInput!) { requestClaimHistory(input: $input) { __typename } }';
  const { errors } = await world.as('agent').query(document, { input: inputWith({ consents }) });
  expect(errors[0].message).toContain(missing);
  expect(sent()).toEqual([]);
});
