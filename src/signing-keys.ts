import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import type { Logger } from 'pino';
import type { Settings } from './settings/settings.js';

/** How long old keys stay in use while newer ones cannot be had. */
const GRACE_MS = 3600_000;

export class KeysUnavailableError extends Error {}

/**
 * The identity provider's keys. jose pauses only after a fetch that succeeded, so it would call a failing host once
 * for every token. Here the pause follows every attempt.
 */
export function signingKeys(settings: Settings, log: Logger): JWTVerifyGetKey {
  const { AUTH_JWKS_URL, AUTH_KEYS_MAX_AGE_MS: maxAgeMs, AUTH_KEYS_PAUSE_MS: pauseMs } = settings;
  const never = Number.POSITIVE_INFINITY;
  const keys = createRemoteJWKSet(new URL(AUTH_JWKS_URL), { cooldownDuration: never, cacheMaxAge: never });
  let fetchedAt = -never;
  let pausedUntil = -never;
  let failing = false;
  let attempt = Promise.resolve();

  async function fetchKeys(): Promise<void> {
    pausedUntil = never;
    try {
      await keys.reload();
      fetchedAt = performance.now();
      failing = false;
    } catch (err) {
      log.warn({ err }, 'the signing keys cannot be fetched');
      failing = true;
    }
    pausedUntil = performance.now() + pauseMs;
  }

  function refresh(): Promise<void> {
    if (performance.now() >= pausedUntil) attempt = fetchKeys();
    return attempt;
  }

  async function demandRefresh(): Promise<void> {
    await refresh();
    if (failing) throw new KeysUnavailableError();
  }

  return async (header, token) => {
    const age = performance.now() - fetchedAt;
    if (age > maxAgeMs + GRACE_MS) await demandRefresh();
    // Callers whose key is known do not wait for a host that is failing.
    else if (age > maxAgeMs && failing) void refresh();
    else if (age > maxAgeMs) await refresh();
    return keys(header, token).catch(async (error: unknown) => {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      await demandRefresh();
      return keys(header, token);
    });
  };
}
