import { describeRecorded, recording } from '../support/checks.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ providers: ['JUBILEE'] });
const provider = 'JUBILEE';
const jubilee = () => world.simulators.JUBILEE;

test('reads its three lists, whatever key the rows are under', async () => {
  const values = async (name, rest = {}) =>
    (await world.nobody.ReferenceList({ provider, name, ...rest })).referenceList.map(({ value }) => value);
  expect(await values('device-categories')).toContain('NOTEBOOK');
  expect(await values('device-conditions')).toEqual(['NEW', 'REFURBISHED']);
  expect(await values('device-manufacturers', { within: 'phone', search: 'PHÖNE' })).toEqual(['FAIRPHONE']);
});

test('searches devices', async () => {
  const search = async (rest) =>
    (await world.nobody.Devices({ provider, category: 'tablet', ...rest })).devices.map(({ code }) => code);
  expect(await search({ manufacturer: 'Apple' })).toEqual(['TABLET-APPLE']);
  expect(await search({ search: 'sung' })).toEqual(['TABLET-SAMSUNG']);
  expect(await search({ search: 'sung', exact: true })).toEqual([]);
});

describe('addresses', () => {
  const find = async (postalCode) =>
    (await world.as('customer').Addresses({ provider, country: 'NL', postalCode, houseNumber: '12' })).addresses;
  const found = {
    street: 'Lichtenauerlaan',
    houseNumber: '12',
    postalCode: '3066AA',
    city: 'Rotterdam',
    country: 'NL',
  };

  test('are found by a postcode as typed', async () => {
    expect(await find(' 3066 aa')).toEqual([found]);
    expect(await find('9999ZZ')).toEqual([]);
  });

  test.each([
    [
      {
        json: {
          success: true,
          items: [{ streetName: found.street, houseNo: 12, zipCode: '3066AA', city: found.city }],
        },
      },
      [found],
    ],
    [{ json: [{ addressLine1: found.street, houseNo: '12', zipCode: '3066AA', city: found.city }] }, [found]],
    [{ json: [] }, []],
    [{ status: 404 }, []],
  ])('are read from %j', async (reply, expected) => {
    jubilee().fail('SearchAddress', reply);
    expect(await find('3066AA')).toEqual(expected);
  });
});

describe('validations', () => {
  const verify = async (kind, value) =>
    (await world.as('customer').Verify({ provider, kind, value, manufacturer: 'Apple', country: 'NL' })).verify;

  test.each([
    ['IMEI', '35 345678 901234 8', 'ValidateImei', '"353456789012348"'],
    ['IBAN', 'be68 5390 0754 7034', 'ValidateIban', '"BE68539007547034"'],
    ['PHONE', '06 1234 5678', 'ValidatePhoneNumber', '"+31612345678"'],
    ['EMAIL', ' a@Example.COM ', 'ValidateEmailAddress', '"a@example.com"'],
    ['SERIAL_NUMBER', 'C02XK1ZJJGH5', 'ValidateSerialNo', '{"manufacturer":"Apple","serialNo":"C02XK1ZJJGH5"}'],
  ])('send a clean %s', async (kind, typed, route, body) => {
    expect((await verify(kind, typed)).valid).toBe(true);
    expect(
      jubilee()
        .calls(route)
        .map(({ text }) => text),
    ).toEqual([body]);
  });

  test.each([[false], [{ success: false }], [{ success: true, isValid: false }]])(
    'read %j as invalid',
    async (json) => {
      jubilee().fail('ValidateImei', { json });
      expect((await verify('IMEI', '353456789012348')).valid).toBe(false);
    },
  );

  test('take any other reply for a fault, not for a no', async () => {
    jubilee().fail('ValidateImei', { json: { result: 'ok' } });
    await expect(verify('IMEI', '353456789012348')).rejects.toThrow('Jubilee sent a reply that cannot be read');
  });

  test('cost no call for a value that fails its check digit', async () => {
    expect(await verify('IMEI', '353456789012345')).toMatchObject({
      valid: false,
      reason: expect.stringContaining('check digit'),
    });
    expect(jubilee().calls()).toEqual([]);
  });
});

describeRecorded("Harmony's published reply", () => {
  test('gives its device', async () => {
    jubilee().fail('SearchItem', { json: recording('jubilee/search-item.json') });
    expect((await world.nobody.Devices({ provider, category: 'OTHER' })).devices).toEqual([
      { code: 'OTHER-ACER', name: 'Other Acer', category: 'OTHER', manufacturer: 'ACER' },
    ]);
  });
});
