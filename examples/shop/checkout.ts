// Buying without ever buying twice. This is the part of the shop that is worth copying.
import {
  ClientError,
  type FailureFieldsFragment,
  type IssuePolicyInput,
  type PolicyFieldsFragment,
  type Sdk,
} from 'covergraph/client';

/** A purchase whose outcome we do not have yet: the order as it was sent, or the command that it became. */
export type Pending = { order: IssuePolicyInput } | { commandId: string };

export type Outcome = { policy: PolicyFieldsFragment } | { failure: Pick<FailureFieldsFragment, 'message'> };

/** An order holds personal data, so it stays in this browser tab, and only until it is answered. */
const STORAGE_KEY = 'pendingPurchase';
const LONGEST_PAUSE_MS = 15_000;

export function pendingPurchase(): Pending | undefined {
  return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') ?? undefined;
}

/** One key for one press of the button. It is made here, and never again when the order is resent. */
export function newPurchase(details: Omit<IssuePolicyInput, 'idempotencyKey'>): Pending {
  return { order: { ...details, idempotencyKey: crypto.getRandomValues(new Uint32Array(4)).join('-') } };
}

async function send(client: Sdk, order: IssuePolicyInput): Promise<Outcome | Pending> {
  const { issuePolicy: result } = await client.IssuePolicy({ input: order });
  switch (result.__typename) {
    case 'Policy':
      return { policy: result };
    case 'OutcomeUnknown':
      // The insurer may have issued it. Starting again with a new quote could give the customer two policies.
      return { commandId: result.command.id };
    case 'InvalidInput':
    case 'Declined':
    case 'Conflict':
    case 'NotFound':
    case 'NotSupported':
    case 'ProviderUnavailable':
      return { failure: result };
    default:
      // Does not compile if a case is missing. A later server's new kind of failure still has a message.
      return { failure: result satisfies never };
  }
}

async function follow(client: Sdk, commandId: string): Promise<Outcome | Pending> {
  const { command } = await client.Command({ id: commandId });
  if (command?.status === 'SUCCEEDED' && command.policy) return { policy: command.policy };
  if (command?.status === 'FAILED') return { failure: command.failure ?? { message: 'No policy was issued.' } };
  return { commandId };
}

async function advance(client: Sdk, pending: Pending): Promise<Outcome | Pending> {
  try {
    return await ('order' in pending ? send(client, pending.order) : follow(client, pending.commandId));
  } catch (error) {
    // 400 means that the order was not even read. After any other error it may have arrived: the same key is safe.
    if (!(error instanceof ClientError && error.response.status === 400 && 'order' in pending)) return pending;
    return { failure: { message: error.response.errors?.[0]?.message ?? 'The order could not be read.' } };
  }
}

/** Carries on until the outcome is certain. `onWait` is told each time that it is not. */
export async function complete(client: Sdk, purchase: Pending, onWait: (pending: Pending) => void): Promise<Outcome> {
  let pending = purchase;
  // Saved before it is sent, so that a reload carries on with the same key.
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(pending));
  for (let pauseMs = 500; ; pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
    const next = await advance(client, pending);
    if ('policy' in next || 'failure' in next) {
      sessionStorage.removeItem(STORAGE_KEY);
      return next;
    }
    pending = next;
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(pending));
    onWait(pending);
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}
