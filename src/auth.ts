import { GraphQLError } from 'graphql';
import { errors, type JWTPayload, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { type Caller, ROLES } from '../schema/caller.js';
import type { Settings } from './settings/settings.js';
import { KeysUnavailableError, signingKeys } from './signing-keys.js';

/** Gives null without a header. A token that does not verify is refused; it never counts as no token. */
export type Authenticate = (authorization: string | undefined) => Promise<Caller | null>;

/** Signatures by public key only: with a shared secret, whoever can verify can also sign. */
const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];

/** Checking a signature costs more than answering a small query, so a token is not checked again for this long. */
const REMEMBER_MS = 60_000;
const REMEMBERED_CHARACTERS = 2 ** 22;

function refusal(message: string): GraphQLError {
  const http = { status: 401, headers: new Map([['www-authenticate', 'Bearer error="invalid_token"']]) };
  return new GraphQLError(message, { extensions: { code: 'UNAUTHENTICATED', http } });
}

function refuse(error: unknown): never {
  if (error instanceof KeysUnavailableError) {
    const extensions = { code: 'AUTH_UNAVAILABLE', http: { status: 503 } };
    throw new GraphQLError('Tokens cannot be checked just now.', { extensions });
  }
  if (error instanceof errors.JWTExpired) throw refusal('The token has expired.');
  if (error instanceof errors.JWTClaimValidationFailed) throw refusal(`The token has no usable \`${error.claim}\`.`);
  throw refusal('The token is not valid.');
}

function toCaller(claims: JWTPayload): Caller | null {
  const { sub: id, exp = 0, roles } = claims;
  if (typeof id !== 'string' || !/^\P{Cc}{1,255}$/u.test(id)) throw refusal('The token has no usable `sub`.');
  const role = ROLES.findLast((name) => [roles].flat().includes(name));
  return role ? { id, role, staff: role !== 'customer', claims, expiresAt: exp * 1000 } : null;
}

export function createAuthenticate(settings: Settings, log: Logger): Authenticate {
  const keys = signingKeys(settings, log);
  const rules = {
    issuer: settings.AUTH_ISSUER,
    audience: settings.AUTH_AUDIENCE,
    algorithms: ALGORITHMS,
    requiredClaims: ['sub', 'exp'],
  };
  const verified = new LRUCache<string, Caller>({
    ttl: Math.min(REMEMBER_MS, settings.AUTH_KEYS_MAX_AGE_MS),
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (_caller, authorization) => authorization.length,
  });
  return async (authorization) => {
    if (!authorization) return null;
    const known = verified.get(authorization);
    if (known && Date.now() < known.expiresAt) return known;
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (!token) throw refusal('The Authorization header must be `Bearer <token>`.');
    const caller = toCaller((await jwtVerify(token, keys, rules).catch(refuse)).payload);
    if (caller) verified.set(authorization, caller);
    return caller;
  };
}
