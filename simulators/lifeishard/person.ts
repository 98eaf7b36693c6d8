import { DateTime } from 'luxon';
import { z } from 'zod';
import { COUNTRIES, LOCALITIES } from './nomenclatures.js';

export const words = z.string().min(1);

export function bucharestNow(): DateTime {
  return DateTime.now().setZone('Europe/Bucharest');
}

export function dayOf(time: DateTime): string {
  return time.toFormat('yyyy-MM-dd');
}

/** Reports each field whose rule does not hold. */
export function demand(context: z.RefinementCtx, rules: [field: string, holds: unknown, message: string][]): void {
  for (const [field, holds, message] of rules) {
    if (!holds) context.addIssue({ code: 'custom', path: field.split('.'), message });
  }
}

function isCnp(code: string): boolean {
  let sum = 0;
  for (const [at, weight] of [2, 7, 9, 1, 4, 6, 3, 5, 8, 2, 7, 9].entries()) sum += weight * Number(code[at]);
  return /^\d{13}$/.test(code) && code.endsWith(sum % 11 === 10 ? '1' : String(sum % 11));
}

const country = z.enum(COUNTRIES.map(({ iso2 }) => iso2));

const address = z
  .strictObject({
    country: country.optional(),
    county: words,
    city: words,
    cityCode: z.int(),
    street: words,
    houseNumber: words,
    building: words.optional(),
    staircase: words.optional(),
    apartment: words.optional(),
    floor: words.optional(),
    postcode: z.union([z.string().regex(/^\d{6}$/), z.int()]).optional(),
  })
  .superRefine(({ county, city, cityCode }, context) => {
    const locality = LOCALITIES.find(({ siruta }) => siruta === cityCode);
    demand(context, [
      ['county', locality?.countyCode === county, 'The county does not hold this locality.'],
      ['city', locality?.name === city.toUpperCase(), 'The locality does not have this code.'],
    ]);
  });

export const person = z
  .strictObject({
    businessName: words.optional(),
    companyRegistryNumber: words.optional(),
    lastName: words.optional(),
    firstName: words.optional(),
    taxId: words,
    isForeignPerson: z.boolean().default(false),
    nationality: country.optional(),
    citizenship: country.optional(),
    gender: z.enum(['m', 'f']).optional(),
    birthdate: z.iso.date().optional(),
    email: z.email().optional(),
    mobileNumber: z
      .string()
      .regex(/^07\d{8}$/, 'The mobile number is not valid.')
      .optional(),
    identification: z
      .strictObject({
        idType: z.enum(['CI', 'PASSPORT']),
        idNumber: words,
        issueAuthority: words,
        issueDate: z.iso.date(),
      })
      .optional(),
    address,
    correspondenceAddress: address.optional(),
  })
  .superRefine((one, context) => {
    const { businessName: company, isForeignPerson: foreign } = one;
    demand(context, [
      ['lastName', company || (one.lastName && one.firstName), 'The name is required.'],
      ['taxId', company || foreign || isCnp(one.taxId), 'The personal code is not valid.'],
      ['nationality', !foreign || (one.nationality && one.citizenship), 'Required for a foreign person.'],
      ['birthdate', !foreign || company || (one.birthdate && one.gender), 'Required for a foreign person.'],
      ['birthdate', (one.birthdate ?? '') < dayOf(bucharestNow()), 'The date must be in the past.'],
    ]);
  });
