// What Acasta sends, read leniently.
import { z } from 'zod';
import type { Reply } from '../base/reply.js';
import { decimal, flag, integer, optional, text } from '../base/wire.js';
import type { Options } from './settings.js';

/** The clear part of every reply. The documentation's prose calls the sealed part `enrypted`. */
const acastaReply = z
  .object({
    status: z.union([z.boolean(), z.stringbool(), z.literal([0, 1]).transform(Boolean)]),
    code: optional(integer),
    message: optional(text),
    encrypted: optional(z.string()),
    enrypted: optional(z.string()),
  })
  .transform(({ enrypted, ...reply }) => ({ ...reply, encrypted: reply.encrypted ?? enrypted }));
export type AcastaReply = z.infer<typeof acastaReply>;

/** Undefined when a web server answered in Acasta's place. It may do so in JSON, but not with one of Acasta's codes. */
export function acastaReplyIn({ json, status }: Reply): AcastaReply | undefined {
  const { data } = acastaReply.safeParse(json);
  const noRoute = (status === 404 || status === 405) && !data?.status && (data?.code ?? status) === status;
  return noRoute ? undefined : data;
}

/** Acasta is British: a comma in an amount marks thousands. */
export const amount = text
  .transform((value) => value.replace(/^\s*£/, '').replace(/,(?=\d{3}(?!\d))/g, ''))
  .pipe(decimal as z.ZodType<string, string>);

const object = z.record(z.string(), z.unknown());

/** PHP writes a map as a list when it is empty, or when its keys count from 0. */
function entries<Value>(value: z.ZodType<Value>): z.ZodType<[key: string | undefined, value: Value][]> {
  return z.union([
    z.array(value).transform((values) => values.map((one): [undefined, Value] => [undefined, one])),
    z.record(z.string(), value).transform((values) => Object.entries(values)),
  ]);
}

const acastaPrice = z.object({
  indemnity: text,
  netRate: amount,
  ipt: amount,
  total: amount,
  termMonths: optional(integer.pipe(z.int().positive())),
  /** The row as it came, with the keys that we do not know. */
  row: object,
});
export type AcastaPrice = z.infer<typeof acastaPrice>;

/** The rows stand under the product's code, as a list or keyed by indemnity. */
export function acastaPriceList(product: string, names: Options['priceFields']): z.ZodType<AcastaPrice[]> {
  const rename = ([key, row]: [string | undefined, Record<string, unknown>]): unknown => ({
    indemnity: row[names.indemnity] ?? key,
    netRate: row[names.netRate],
    ipt: row[names.ipt],
    total: row[names.total],
    termMonths: row[names.termMonths],
    row,
  });
  return object
    .transform((payload) => payload[product])
    .pipe(entries(object))
    .transform((rows): unknown => rows.map(rename))
    .pipe(z.array(acastaPrice));
}

const documents = optional(entries(optional(z.string())));

/** Only `policy_id` is demanded: the policy exists, and this reply cannot be had again. */
export const acastaPolicy = z
  .object({
    policy_id: text.refine((number) => number.trim() !== ''),
    total: optional(amount),
    ipt: optional(amount),
    commission: optional(amount),
    net_rate: optional(amount),
    documentation_emailed: optional(flag),
    documentation: documents,
    documention: documents,
    extra: z.unknown().optional(),
  })
  // The documentation has both spellings.
  .transform(({ documention, ...policy }) => ({ ...policy, documentation: policy.documentation ?? documention }));
export type AcastaPolicy = z.infer<typeof acastaPolicy>;
