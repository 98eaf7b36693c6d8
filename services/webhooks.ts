// A provider's webhook is only a cue to read a policy again, so one that is repeated, late or forged changes nothing.
import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { parseJson } from '../datasources/base/reply.js';
import type { Cue } from '../datasources/ports/webhooks.js';
import { findLockHolders } from '../ledger/commands.js';
import type { Queue } from '../ledger/jobs.js';
import { inTransaction } from '../ledger/ledger.js';
import { findPolicies } from '../ledger/policies.js';
import { findQuotes } from '../ledger/quotes.js';
import { deleteWebhook, findWebhook, insertWebhook } from '../ledger/webhooks.js';
import type { EventType } from '../schema/event.js';
import type { Policy } from '../schema/policy.js';
import { slugOf } from '../schema/provider.js';
import { TERMS } from '../schema/terms.js';
import type { App } from './app.js';
import { Context } from './context.js';
import { emitAbout, keepPolicy } from './keeping.js';
import { record } from './recording.js';
import { termOf } from './terms.js';

export const WEBHOOKS: Queue<{ webhookId: string }> = { name: 'read-webhook', retries: 17 };

export async function receiveWebhook(
  app: App,
  slug: string,
  headers: IncomingHttpHeaders,
  body: Buffer,
): Promise<'stored' | 'refused' | 'unknown'> {
  const providerId = [...app.providers.keys()].find((id) => slugOf(id) === slug);
  const webhooks = providerId && Context.background(app).adapter(providerId).webhooks;
  if (!providerId || !webhooks) return 'unknown';
  if (!webhooks.verify(headers)) return 'refused';
  const id = randomUUID();
  await inTransaction(app.ledger, async (ledger) => {
    await insertWebhook(ledger, { id, providerId, body });
    await app.jobs.add(ledger, WEBHOOKS, [{ webhookId: id }]);
  });
  return 'stored';
}

/** Throws to be run again later. */
export async function readWebhook(context: Context, id: string): Promise<void> {
  const { ledger } = context.app;
  const webhook = await findWebhook(ledger, id);
  if (!webhook) return;
  const { webhooks, policies } = context.adapter(webhook.providerId);
  const cue = webhooks?.cue(parseJson(webhook.body.toString().replace(/^\ufeff/, '')));
  const [known] = cue ? await findPolicies(ledger, [cue.policyId]) : [];
  const current = cue && (await policies?.get(cue.policyId, known?.policy));
  if (!cue || !current) return deleteWebhook(ledger, id);

  // Our own command will record this change, and knows whose policy it is.
  const commands = await findLockHolders(ledger, [current.id, current.quoteId ?? current.id]);
  if (commands.some(({ status }) => status !== 'SUCCEEDED')) throw new Error('A command on this policy is not settled');

  const terms = await Promise.all(TERMS.map(async (name) => [name, await termOf(context, current, name)]));
  const policy: Policy = { ...current, ...Object.fromEntries(terms) };
  // A quote of ours that was issued at the provider's own desk is still its customer's.
  const [quote] = !known && policy.quoteId ? await findQuotes(ledger, [policy.quoteId]) : [];
  const owner = known ? known.owner : (quote?.owner ?? null);
  await record(context.app, async (recording) => {
    const before = await keepPolicy(recording, policy, owner);
    if (before?.revision !== known?.revision) throw new Error('The policy changed while it was being read');
    const same = (a: unknown, b: unknown): boolean => ledger.cipher.digest([a]) === ledger.cipher.digest([b]);
    for (const type of eventsFor(cue, before?.policy, policy, same))
      emitAbout(recording, type, policy, before ? before.owner : owner);
    await deleteWebhook(recording, id);
  });
}

const COMPARED = [
  ...TERMS,
  'status',
  'providerStatus',
  'updatedAt',
  'cancellation',
  'termination',
  'suspension',
] as const;

function eventsFor(
  cue: Cue,
  before: Policy | undefined,
  policy: Policy,
  same: (a: unknown, b: unknown) => boolean,
): EventType[] {
  const events: EventType[] = cue.type === 'POLICY_ISSUED' ? ['POLICY_ISSUED'] : [];
  // What we never read before counts as changed only if the provider says that something has.
  const announced = cue.type === 'POLICY_CHANGED';
  const changed = COMPARED.some(
    (name) => (announced || before?.[name] !== undefined) && !same(before?.[name], policy[name]),
  );
  if (policy.status === 'CANCELLED' && before?.status !== 'CANCELLED') events.push('POLICY_CANCELLED');
  else if (changed) events.push('POLICY_CHANGED');
  if (cue.type === 'RENEWAL_DUE' && policy.status !== 'CANCELLED' && policy.status !== 'TERMINATED')
    events.push('RENEWAL_DUE');
  return events;
}
