import { listQuoteIds } from '../ledger/quotes.js';
import { now } from '../schema/calendar.js';
import type { Connection, PageArgs } from '../schema/connection.js';
import { readInput } from '../schema/input/check.js';
import type { QuoteFilter } from '../schema/input/filters.js';
import type { Quote } from '../schema/quote.js';
import type { Context } from './context.js';
import { isOfOtherMode, ownedQuote } from './ownership.js';
import { ledgerPager, mapPager, sourcesFor } from './pagers.js';
import { mergedPage } from './paging.js';

export async function loadQuote(context: Context, id: string): Promise<Quote | undefined> {
  const provider = context.providerOf(id, 'quote');
  if (!provider) return undefined;
  const kept = await ownedQuote(context, id);
  if (!kept && !context.staff) return undefined;
  const reader = context.adapter(provider.id).quotes;
  const stale = kept?.quote && isOfOtherMode(context, kept.quote);
  const quote = reader && !stale ? await reader.get(id, kept?.quote) : kept?.quote;
  if (!quote) return undefined;
  if (kept?.policyId) return { ...quote, status: 'ISSUED', policyId: kept.policyId };
  const lapsed = stale || (quote.expiresAt !== undefined && quote.expiresAt <= now());
  return lapsed && (quote.status === 'OFFERED' || quote.status === 'REFERRED')
    ? { ...quote, status: 'EXPIRED' }
    : quote;
}

export function listQuotes(context: Context, filter: QuoteFilter, page: PageArgs): Promise<Connection<Quote>> {
  const { productId, status } = readInput(filter);
  const sources = sourcesFor(context, filter, ({ id: providerId }) => {
    const { quotes, quoting } = context.adapter(providerId);
    if (quotes?.list && context.staff) return quotes.list(filter);
    if (!quoting) return undefined;
    const query = { providerId, owner: context.owner, productId };
    return mapPager(
      ledgerPager((after, size) => listQuoteIds(context.app.ledger, query, after, size)),
      async ({ id }) => {
        const quote = await loadQuote(context, id);
        return !status || quote?.status === status ? quote : undefined;
      },
    );
  });
  return mergedPage(context, 'quotes', sources, page);
}
