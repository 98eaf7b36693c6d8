import { type FailureDetails, FailureError } from '../../schema/failures.js';

export type FaultCause = 'network' | 'server' | 'reply';

/**
 * The provider gave no usable answer, so the request may have been carried out. For a read that only means
 * "unavailable"; for a write it makes the command UNKNOWN.
 */
export class NoVerdictError extends FailureError {
  constructor(
    message: string,
    readonly faultCause: FaultCause,
    details: FailureDetails = {},
  ) {
    super('ProviderUnavailable', message, details);
  }
}

/** Turns the provider's "no such record" into an absent value: `await api.policy(id).catch(ifNotFound)`. */
export function ifNotFound(error: unknown): undefined {
  if (error instanceof FailureError && error.failure.__typename === 'NotFound') return undefined;
  throw error;
}

/** For a read whose path is not certain: the next candidate may be tried. */
export function isWrongRoute(error: unknown): boolean {
  return error instanceof FailureError && /^HTTP 40[45]$/.test(error.failure.providerCode ?? '');
}

/** For a batch: an error given as a value fails its own place alone. */
export function asError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error('not loaded', { cause });
}

const MAX_QUOTED_LENGTH = 300;

/** A provider's own words, without what it may have echoed: our secrets, the request's values, URLs, identifiers. */
export function scrub(text: string, sent: unknown): string {
  let clean = text.slice(0, 10 * MAX_QUOTED_LENGTH);
  if (/<\/?[a-z!][^>]*>/i.test(clean)) return '';
  for (const value of textsIn(sent).sort((a, b) => b.length - a.length)) clean = clean.replaceAll(value, '…');
  return clean
    .replace(/\b[a-z]+:\/\/\S+|\S+@\S+|\b(?=[\w.-]*\d)[\w.-]{24,}|\b[A-Z]{0,6}\d{6}[\d-]{2,}/gi, '…')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_QUOTED_LENGTH);
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.length >= 4 ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}
