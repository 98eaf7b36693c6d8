import type { Subject } from '../datasources/ports/reading.js';
import { decodeId, type IdKind } from '../schema/ids.js';
import { claims, contributions } from './children.js';
import type { Context } from './context.js';
import { loadPolicy } from './policies.js';
import { loadProduct } from './products.js';
import { loadQuote } from './quotes.js';

const LOADERS: Partial<Record<IdKind, (context: Context, id: string) => Promise<Subject | undefined>>> = {
  product: loadProduct,
  quote: loadQuote,
  policy: loadPolicy,
  claim: (context, id) => claims.load(context, id),
  contribution: (context, id) => contributions.load(context, id),
};

/** Any record that can have documents, if the caller may see it. */
export async function loadSubject(context: Context, id: string): Promise<Subject | undefined> {
  const kind = decodeId(id)?.kind;
  return kind && LOADERS[kind]?.(context, id);
}
