// What Jubilee takes and sends, in its own spelling.
import { z } from 'zod';
import { decimal, fieldsOf, flag, integer, optional, text } from '../base/wire.js';

/** The rows under `key`, else the only other list, else a bare list. */
export function rowsOf<Row>(row: z.ZodType<Row>, key: string): z.ZodType<Row[]> {
  return z.preprocess((json) => {
    const fields = fieldsOf(json);
    const lists = Object.keys(fields).filter((name) => name !== 'errors' && Array.isArray(fields[name]));
    if (fields[key] === null) return [];
    return fields[key] ?? (lists.length === 1 ? fields[lists[0] ?? ''] : json);
  }, z.array(row));
}

export const jubileeLogin = z.object({ token: z.string().min(1) });

export const jubileeCode = z.object({ code: text, description: optional(text) });
export type JubileeCode = z.infer<typeof jubileeCode>;

/** Its `amount` is left out: Harmony's own sample has 0 there. */
export const jubileeItem = jubileeCode.extend({ itemCategoryCode: optional(text), manufacturerCode: optional(text) });
export type JubileeItem = z.infer<typeof jubileeItem>;

/** Loose, since the terms PDF is under a key that nobody has named. */
export const jubileeTemplate = z.looseObject({
  code: text,
  name: optional(text),
  title: optional(text),
  packageName: optional(text),
  planName: optional(text),
  description: optional(text),
  invoicePeriodAmount: optional(decimal),
  invoicePeriodLength: optional(integer),
  excessFeeDamage: optional(decimal),
  excessFeeTheft: optional(decimal),
  insuredComponents: optional(z.record(z.string(), optional(flag))),
});
export type JubileeTemplate = z.infer<typeof jubileeTemplate>;

const jubileeAddress = z.object({
  street: optional(text),
  streetName: optional(text),
  addressLine1: optional(text),
  houseNo: optional(text),
  zipCode: optional(text),
  city: optional(text),
});
export type JubileeAddress = z.infer<typeof jubileeAddress>;

/** One address or a list of them, bare or under any key. */
export const jubileeAddresses = z
  .union([z.array(z.unknown()), z.looseObject({})])
  .transform((json) => [json, ...Object.values(fieldsOf(json))].flat())
  .transform((candidates) => candidates.flatMap((candidate) => jubileeAddress.safeParse(candidate).data ?? []))
  .transform((addresses) => addresses.filter((one) => one.street ?? one.streetName ?? one.addressLine1 ?? one.city));

/** In this order: `isValid` decides when both keys are there. */
export const jubileeVerdict = z.union([
  z.boolean(),
  z.object({ isValid: z.boolean() }).transform(({ isValid }) => isValid),
  z.object({ success: z.boolean() }).transform(({ success }) => success),
]);

/** Only a contract number proves that there is a contract. */
export const jubileeContract = z.looseObject({
  contractNo: text.pipe(z.string().trim().min(1)),
  status: optional(text),
});
export type JubileeContract = z.infer<typeof jubileeContract>;

/** The words in a failure, which can be any JSON or plain text. */
export function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(wordsIn);
  const fields = fieldsOf(value);
  const named = [fields.errors, fields.message, fields.description].flatMap((part) => (part ? wordsIn(part) : []));
  return named.length > 0 ? named : Object.values(fields).flatMap(wordsIn);
}

export interface JubileeTemplateSearch {
  itemNo: string;
  manufacturerCode?: string;
  itemCategoryCode: string;
  model?: string;
  retailPrice: number;
  includeTermsOfConditions: boolean;
}

export interface JubileeApplication {
  employeeNo?: string;
  shopNo?: string;
  customer: Record<string, string | undefined>;
  insurance: { startDate: string } & Record<string, string | boolean | null | undefined>;
  device: Record<string, string | boolean | null | undefined>;
}
