import { DateTime } from 'luxon';
import { address, device, holder, sample } from '../samples/jubilee.js';
import { expectType, faultsOf } from '../support/checks.js';
import { issue, issueInputFor, quoteFor, sell, startSale } from '../support/selling.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: ['JUBILEE'] });
const jubilee = () => world.simulators.JUBILEE;
const day = (span) => DateTime.now().setZone('Europe/Amsterdam').plus(span).toISODate();
const sent = (route) => jubilee().calls(route).at(-1).json;

async function compare(changes, rest = {}) {
  const input = { country: 'NL', risk: { device: { ...device, ...changes } }, ...rest };
  return (await world.as('customer').RequestQuotes({ input })).requestQuotes;
}

async function issueWith(changes) {
  const { customer, input } = await startSale(world, sample);
  return issue(customer, { ...input, ...changes });
}

describe('quoting', () => {
  test('gives each plan as a quote, ordered by yearly cost', async () => {
    const { quotes } = await compare({});
    expect(
      quotes.map(({ premium, yearlyCost }) => [premium.amount.amount, premium.periodMonths, yearlyCost.amount]),
    ).toEqual([
      ['6.99', 1, '83.88'],
      ['119.00', 12, '119.00'],
      ['10.99', 1, '131.88'],
    ]);
    expect(quotes[2].covers.map(({ code, excess }) => [code, excess.amount])).toEqual([
      ['damage', '75.00'],
      ['theft', '150.00'],
    ]);
    expect(quotes[0].covers.map(({ code }) => code)).toEqual(['damage']);
  });

  test('sends the price as a number, the maker as its code, and leaves a long model out', async () => {
    await compare({
      category: ' phone',
      manufacturer: 'aPPLE ',
      model: 'iPhone 16 Pro Max 256 GB Titanium',
      price: { amount: '1 299,5', currency: 'eur' },
    });
    expect(sent('SearchTemplates')).toEqual({
      itemNo: 'PHONE-APPLE',
      manufacturerCode: 'APPLE',
      itemCategoryCode: 'PHONE',
      retailPrice: 1299.5,
      includeTermsOfConditions: false,
    });
  });

  test('finds the path of SearchTemplates once, and then needs one call a quote', async () => {
    await world.restart();
    await compare({});
    expect(
      jubilee()
        .calls('unknown')
        .map(({ path }) => path),
    ).toEqual(['/insurance/SearchTemplates']);
    jubilee().reset();
    await compare({ model: 'iPhone 15' });
    expect(
      jubilee()
        .calls()
        .map(({ route }) => route),
    ).toEqual(['SearchTemplates']);
  });

  test.each([[{ price: { amount: 9000, currency: 'EUR' } }], [{ manufacturer: 'Nokia' }], [{ category: 'CONSOLE' }]])(
    'is declined where there is no plan: %j',
    async (changes) => {
      expect(await compare(changes)).toMatchObject({
        quotes: [],
        failures: [{ __typename: 'Declined', source: { id: 'JUBILEE' } }],
      });
    },
  );

  test('lists every fault of a device at once', async () => {
    const answer = await compare({
      model: 'x'.repeat(51),
      price: { amount: '0.50', currency: 'USD' },
      purchaseDate: day({ days: 1 }),
    });
    expect(Object.keys(faultsOf(answer)).sort()).toEqual(
      ['model', 'price.amount', 'price.currency', 'purchaseDate'].map((name) => `risk.device.${name}`),
    );
    expect(jubilee().calls()).toEqual([]);
  });

  test('names the conditions that the account has', async () => {
    expect(faultsOf(await compare({ condition: 'mint' }))).toEqual({
      'risk.device.condition': 'must be one of NEW, REFURBISHED',
    });
  });

  test('prices a product from the answers to its questions', async () => {
    const customer = world.as('customer');
    const tablet = (await customer.Products()).products.nodes.find(({ code }) => code === 'TABLET');
    const risk = {
      product: { productId: tablet.id, answers: { manufacturer: 'Samsung', model: 'Tab S9', price: '499,00' } },
    };
    expect((await quoteFor(customer, sample, { risk })).premium.amount.amount).toBe('5.00');
  });

  test('takes templates as a bare list, and shows a plan without a price as a draft', async () => {
    await compare({});
    jubilee().fail('SearchTemplates', { json: [{ code: 'SJ9', planName: 'Odd', invoicePeriodAmount: null }] });
    expect((await compare({})).quotes).toMatchObject([{ name: 'Odd', status: 'DRAFT', premium: null }]);
  });

  test("fetches a quote's terms only when they are opened", async () => {
    const { customer, quote } = await startSale(world, sample);
    const [terms] = (await customer.Quote({ id: quote.id })).quote.documents;
    expect(sent('SearchTemplates').includeTermsOfConditions).toBe(false);
    expect(await (await customer.fetch(terms.url)).text()).toMatch(/^%PDF-.*Plan SJ0007/s);
  });
});

describe('issuing', () => {
  test("writes the contract in Jubilee's spelling", async () => {
    const typed = {
      ...holder,
      ...{
        lastNamePrefix: 'van der',
        lastName: ' Mëer ',
        gender: 'FEMALE',
        phone: '06-12 34 56 78',
        companyNumber: '12345678',
      },
      address: { ...address, postalCode: '3066\u00a0aa', addition: 'B', country: 'nl' },
    };
    const policy = await issueWith({
      holder: typed,
      device: { imei: '49-015420-323751-8' },
      payment: { directDebit: { iban: 'nl91 abna 0417 1643 00' } },
      answers: { discountCode: 'WINTER', shopNo: 17 },
    });
    expect(sent('CreateContract')).toMatchObject({
      shopNo: '17',
      customer: {
        ...{
          firstname: 'Femke',
          middleName: 'van der',
          lastName: 'Mëer',
          gender: 'Female',
          chambresOfCommerceNumber: '12345678',
        },
        ...{
          addressLine1: 'Lichtenauerlaan',
          addressLine2: '12',
          addressLine3: 'B',
          zipCode: '3066AA',
          countryCode: 'NL',
        },
        ...{ phoneNumber: '+31612345678', ibanCode: 'NL91ABNA0417164300' },
      },
      insurance: { startDate: day({}), templateCode: 'SJ0007', discountCode: 'WINTER' },
      device: {
        itemNo: 'PHONE-APPLE',
        manufacturer: 'Apple',
        imei: '490154203237518',
        retailPrice: '969.00',
        purchaseDate: day({}),
      },
    });
    expect(policy).toMatchObject({ status: 'ACTIVE', providerStatus: 'created', startDate: day({}), endDate: null });
  });

  test('lists all that is missing, and never assumes a consent', async () => {
    const { customer, quote } = await startSale(world, sample);
    const faults = faultsOf(
      await issue(customer, {
        idempotencyKey: 'k',
        quoteId: quote.id,
        consents: { policyTerms: true, directDebit: false },
      }),
    );
    expect(Object.keys(faults)).toEqual([
      ...['lastName', 'dateOfBirth', 'email', 'phone'].map((name) => `holder.${name}`),
      ...['street', 'houseNumber', 'postalCode', 'city', 'country'].map((name) => `holder.address.${name}`),
      ...['device.imei', 'payment.directDebit.iban', 'consents.privacyPolicy', 'consents.directDebit'],
    ]);
  });

  const belgian = {
    ...holder,
    phone: '0470 12 34 56',
    address: { ...address, postalCode: 'B-1000', city: 'Brussel', country: 'BE' },
  };

  test.each([
    ['on the 18th birthday', { holder: { ...holder, dateOfBirth: day({ years: -18 }) } }],
    ['14 days back', { startDate: day({ days: -14 }) }],
    ['in Belgium without initials', { holder: { ...belgian, initials: null } }],
    ['in the Netherlands without a first name', { holder: { ...holder, firstName: null } }],
    ['for a name in another script', { holder: { ...holder, lastName: 'Παπαδοπούλου' } }],
  ])('issues %s', async (_name, changes) => {
    expectType(await issueWith(changes), 'Policy');
  });

  test.each([
    ['holder.dateOfBirth', { holder: { ...holder, dateOfBirth: day({ years: -18, days: 2 }) } }],
    ['startDate', { startDate: day({ days: -15 }) }],
    ['startDate', { startDate: day({ days: 1 }) }],
    ['holder.initials', { holder: { ...holder, initials: ' ' } }],
    ['holder.firstName', { holder: { ...belgian, firstName: null } }],
    ['holder.address.country', { holder: { ...holder, address: { ...address, postalCode: '10115', country: 'DE' } } }],
    ['holder.address.postalCode', { holder: { ...holder, address: { ...address, postalCode: '1000' } } }],
    ['device.imei', { device: { imei: '353456789012345' } }],
    ['device.imei', { device: { imei: '000000000000000' } }],
    ['device.serialNumber', { device: { imei: '353456789012348', serialNumber: 'SHORT' } }],
    ['payment.directDebit.iban', { payment: { directDebit: { iban: 'NL70ABNA00000000' } } }],
    ['payment.directDebit.iban', { payment: { directDebit: { iban: 'BR1800360305000010009795493C1' } } }],
    ['answers.colour', { answers: { colour: 'red' } }],
  ])('refuses a faulty %s before sending', async (path, changes) => {
    expect(Object.keys(faultsOf(await issueWith(changes)))).toEqual([path]);
    expect(jubilee().calls('CreateContract')).toEqual([]);
  });

  test('wants a serial number for anything but a phone', async () => {
    const customer = world.as('customer');
    const quote = await quoteFor(customer, sample, {
      risk: { device: { ...device, category: 'TABLET', model: 'iPad' } },
    });
    expect(faultsOf(await issue(customer, issueInputFor(sample, quote, { device: {} })))).toEqual({
      'device.serialNumber': 'is required',
    });
    expectType(
      await issue(customer, issueInputFor(sample, quote, { device: { serialNumber: 'DMPXK1ZJJGH5' } })),
      'Policy',
    );
    expect(sent('CreateContract').device.imei).toBeNull();
  });

  test.each([
    ['OutcomeUnknown', { json: { status: 'created', contractNo: '' } }],
    ['OutcomeUnknown', { json: { success: false, contractNo: 'C0293' } }],
    ['OutcomeUnknown', { status: 500, json: ['Fout'] }],
    ['Declined', { json: { success: false, errors: ['Afgewezen'] } }],
    ['InvalidInput', { status: 400, body: 'Ongeldig' }],
    ['ProviderUnavailable', { status: 404 }],
  ])('gives %s for the reply %j', async (typename, reply) => {
    jubilee().fail('CreateContract', reply);
    expectType(await issueWith({}), typename);
    expect(jubilee().calls('CreateContract')).toHaveLength(1);
  });

  test("keeps Jubilee's reason, without the data that it echoes", async () => {
    jubilee().fail('CreateContract', {
      status: 400,
      json: { errors: [{ message: `Rekening NL91ABNA0417164300 van ${holder.lastName} is geblokkeerd` }] },
    });
    expect((await issueWith({})).message).toBe('Jubilee refused the input: Rekening … van … is geblokkeerd');
  });

  test('keeps the terms under whatever key they come', async () => {
    const terms = Buffer.from('%PDF-1.4 \xff\xfe', 'latin1');
    jubilee().fail('CreateContract', { json: { contractNo: 'C0293', voorwaarden: terms.toString('base64') } });
    const { customer, policy } = await sell(world, sample);
    const [document] = (await customer.Policy({ id: policy.id })).policy.documents;
    expect(Buffer.from(await (await customer.fetch(document.url)).arrayBuffer()).equals(terms)).toBe(true);
  });
});

describe('cancelling', () => {
  test.each([
    ['Declined', { json: { success: false, errors: ['Termijn verstreken'] } }],
    ['Conflict', { status: 404 }],
    ['OutcomeUnknown', 'garble'],
  ])('gives %s for %j, and leaves the policy active', async (typename, fault) => {
    const { customer, policy } = await sell(world, sample);
    jubilee().fail('CancelContract', fault);
    expectType(
      (await customer.CancelPolicy({ input: { idempotencyKey: 'k', policyId: policy.id } })).cancelPolicy,
      typename,
    );
    expect((await customer.Policy({ id: policy.id })).policy.status).toBe('ACTIVE');
  });

  test('refuses a later date rather than cancel at once', async () => {
    const { customer, policy } = await sell(world, sample);
    const input = { idempotencyKey: 'k', policyId: policy.id, date: day({ months: 1 }) };
    expect(Object.keys(faultsOf((await customer.CancelPolicy({ input })).cancelPolicy))).toEqual(['date']);
  });
});
