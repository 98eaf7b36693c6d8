import type { EventType } from '../../schema/event.js';

/** A webhook's body is never believed. It only says which policy to read again. */
export interface Cue {
  policyId: string;
  /** What the provider says happened. */
  type: Exclude<EventType, 'CLAIM_CHANGED' | 'COMMAND_SETTLED'>;
}

export interface Webhooks {
  /** Compares in constant time. False also when the provider's webhook settings are missing. */
  verify(headers: Record<string, string | string[] | undefined>): boolean;
  /** Undefined for a body that names no policy. */
  cue(body: unknown): Cue | undefined;
}
