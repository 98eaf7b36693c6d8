// What Jubilee accepts, from Harmony's field tables.
import { isSEPACountry, isValidIBAN } from 'ibantools';
import { DateTime } from 'luxon';
import { z } from 'zod';
import { CONDITIONS, ITEMS, templatesFor } from './catalogue.js';

const needed = (max = 1000): z.ZodString => z.string().min(1).max(max);
const unneeded = (max = 1000): z.ZodOptional<z.ZodString> => z.string().max(max).optional();

function daysFromToday(span: { days?: number; years?: number }): string {
  return DateTime.now().setZone('Europe/Amsterdam').plus(span).toFormat('yyyy-MM-dd');
}

export function isImei(text: string): boolean {
  const doubled = [...text].map((digit, at) => Number(digit) * (1 + (at % 2))).join('');
  return /^\d{15}$/.test(text) && [...doubled].reduce((sum, digit) => sum + Number(digit), 0) % 10 === 0;
}

export const isIban = (text: string): boolean => isValidIBAN(text) && isSEPACountry(text.slice(0, 2));
export const isPhone = (text: string): boolean => /^(\+|0)\d{8,14}$/.test(text);
export const isEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);

export const login = z.object({ username: needed(), password: needed() });
export const manufacturerSearch = z.object({
  itemCategoryCode: needed(20),
  searchTerm: z.string(),
  exactMatch: z.boolean(),
});
export const addressSearch = z.object({ zipCode: z.string().regex(/^\d{4}[A-Z]{2}$/), houseNo: needed() });
export const serialCheck = z.object({ manufacturer: needed(), serialNo: needed() });
export const cancellation = z.object({ contractNo: needed(20) });

export const itemSearch = z.object({
  itemCategoryCode: needed(20),
  manufacturerCode: unneeded(100),
  searchTerm: unneeded(50),
  exactMatch: z.boolean().optional(),
});

export const templateSearch = z
  .object({
    itemNo: unneeded(20),
    manufacturerCode: unneeded(20),
    itemCategoryCode: unneeded(20),
    model: unneeded(20),
    retailPrice: z.number().min(1),
    includeTermsOfConditions: z.boolean().optional(),
  })
  .refine((one) => one.itemNo || (one.manufacturerCode && one.itemCategoryCode), 'itemNo is required');

const customer = z
  .strictObject({
    companyName: unneeded(50),
    chambresOfCommerceNumber: unneeded(30),
    gender: z.enum(['Unknown', 'Male', 'Female']),
    initials: unneeded(30),
    firstname: unneeded(30),
    middleName: unneeded(30),
    lastName: needed(50),
    dateOfBirth: z.iso.date().refine((day) => day <= daysFromToday({ years: -18 }), 'Klant moet 18 jaar of ouder zijn'),
    addressLine1: needed(),
    addressLine2: needed(),
    addressLine3: unneeded(),
    zipCode: needed(),
    city: needed(),
    countryCode: z.enum(['NL', 'BE']),
    phoneNumber: z.string().refine(isPhone),
    emailAddress: z.string().refine(isEmail),
    ibanCode: z.string().refine(isIban),
  })
  .refine(
    (one) => (one.countryCode === 'NL' ? one.initials : one.firstname),
    'initials (NL) or firstname (BE) is required',
  )
  .refine(
    (one) => (one.countryCode === 'NL' ? /^\d{4} ?[A-Z]{2}$/ : /^\d{4}$/).test(one.zipCode),
    'Ongeldige postcode',
  );

const insurance = z.strictObject({
  startDate: z.iso.date().refine((day) => day >= daysFromToday({ days: -14 }) && day <= daysFromToday({})),
  templateCode: needed(20),
  discountCode: unneeded(30).nullable(),
  acceptAutomaticPaymentCollection: z.literal(true),
  acceptPolicyTerms: z.literal(true),
  acceptPrivacyPolicy: z.literal(true),
});

const device = z
  .strictObject({
    itemNo: z.string().refine((code) => ITEMS.some((item) => item.code === code)),
    itemCategoryCode: needed(20),
    objectConditionCode: z.enum(CONDITIONS.map(({ code }) => code)),
    manufacturer: needed(100),
    model: needed(50),
    serialNo: unneeded(30).refine((text) => !text || text.length >= 10),
    imei: z.string().refine(isImei).nullish(),
    ean: unneeded(20),
    productType: unneeded(),
    retailPrice: z.string().regex(/^\d+\.\d+$/),
    purchaseDate: z.iso.date().refine((day) => day <= daysFromToday({})),
    includeTermsOfConditions: z.boolean().optional(),
  })
  .refine((one) => (one.itemCategoryCode === 'PHONE' ? one.imei : one.serialNo), 'imei or serialNo is required');

export const application = z
  .strictObject({
    customer,
    insurance,
    device,
    employeeNo: unneeded(),
    shopNo: unneeded(),
    externalReference: unneeded(),
  })
  .refine(
    (one) => templatesFor(Number(one.device.retailPrice)).some(({ code }) => code === one.insurance.templateCode),
    'The template does not fit this device',
  );
