import type { Role } from '../schema/caller.js';
import { claims, contributions } from '../services/children.js';
import { loadClaimHistory } from '../services/claim-history/reading.js';
import type { Context } from '../services/context.js';
import { loadPolicy } from '../services/policies.js';
import { loadProduct } from '../services/products.js';
import { loadQuote } from '../services/quotes.js';

export interface Entity {
  /** `_entities` is open to anyone, so each reference is checked like the query for that record. */
  role?: Role;
  load(context: Context, id: string): Promise<object | undefined>;
}

export const ENTITIES: Record<string, Entity> = {
  Product: { load: loadProduct },
  Quote: { role: 'customer', load: loadQuote },
  Policy: { role: 'customer', load: loadPolicy },
  Claim: { role: 'customer', load: (context, id) => claims.load(context, id) },
  Contribution: { role: 'customer', load: (context, id) => contributions.load(context, id) },
  ClaimHistory: { role: 'agent', load: loadClaimHistory },
};
