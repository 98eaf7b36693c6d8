// Habit finds a record only under its product, so each of our ids holds the product's id before the record's.
import { decodeId, encodeId, type IdKind, keysOf } from '../../schema/ids.js';

export interface Ref {
  product: string;
  id: string;
}

/** Holders and items belong to a quote, whose id comes between. */
export function idOf(kind: IdKind, product: string, ...keys: string[]): string {
  return encodeId(kind, 'HABIT', product, ...keys);
}

const productIds = new Map<string, string>();

/** For a product that Habit has named. Every row of a list needs it. */
export function productIdOf(product: string): string {
  if (!productIds.has(product)) productIds.set(product, idOf('product', product));
  return productIds.get(product) as string;
}

/** For ids that callers send. One with a key too many would be a second name for the record, past its lock. */
export function keysIn(id: string, kind: IdKind, count: number): string[] | undefined {
  const decoded = decodeId(id, kind);
  return decoded?.providerId === 'HABIT' && decoded.keys.length === count ? decoded.keys : undefined;
}

export function readRef(id: string, kind: IdKind): Ref | undefined {
  const [product, key] = keysIn(id, kind, 2) ?? [];
  return product && key ? { product, id: key } : undefined;
}

/** For the ids of records that were loaded. */
export function refOf(id: string): Ref {
  const keys = keysOf(id);
  return { product: keys[0] ?? '', id: keys.at(-1) ?? '' };
}
