import type { Adapter } from '../ports/adapter.js';
import type { Catalogue } from '../ports/selling.js';
import type { Habit } from './habit.js';
import { refOf } from './ids.js';
import { interrupting } from './interruptions.js';
import { issuing } from './issuing.js';
import { toProduct } from './mappers.js';
import { quoting } from './quoting.js';
import { claimReader, contributionReader, policyReader, quoteReader } from './reading.js';
import { webhooks } from './webhooks.js';

function cataloguePort({ catalogue }: Habit): Catalogue {
  return {
    products: async () => (await catalogue.products()).map((row) => toProduct(row, catalogue.settings(row.id))),
    covers: ({ id }) => catalogue.covers(refOf(id).product),
    async questions({ id }, purpose) {
      const { product } = refOf(id);
      if (purpose === 'ISSUE') return [];
      return purpose === 'QUOTE' ? catalogue.quoteForm(product) : catalogue.claimForm(product);
    },
  };
}

export function createAdapter(habit: Habit): Adapter {
  return {
    catalogue: cataloguePort(habit),
    quoting: quoting(habit),
    quotes: quoteReader(habit),
    policies: policyReader(habit),
    claims: claimReader(habit),
    contributions: contributionReader(habit),

    issuePolicy: issuing(habit),
    cancelPolicy: interrupting(habit, 'cancellation'),
    terminatePolicy: interrupting(habit, 'termination'),
    suspendPolicy: interrupting(habit, 'suspension'),

    webhooks: webhooks(habit.host),
    probes: () => [],
  };
}
