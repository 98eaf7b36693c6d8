import { GraphQLError } from 'graphql';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';
import { type Caller, ROLES } from '../schema/caller.js';
import type { Settings } from './settings/settings.js';

/** Gives null without a header. A token that does not verify is refused; it never counts as no token. */
export type Authenticate = (authorization: string | undefined) => Promise<Caller | null>;

/** Signatures by public key only: with a shared secret, whoever can verify can also sign. */
const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];

function refusal(message: string, code = 'UNAUTHENTICATED', status = 401): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http: { status } } });
}

function toCaller(claims: JWTPayload): Caller | null {
  const { sub: id, exp = 0, roles } = claims;
  if (typeof id !== 'string' || !/^\P{Cc}{1,255}$/u.test(id)) throw refusal('The token has no usable `sub`.');
  const role = ROLES.findLast((name) => [roles].flat().includes(name));
  return role ? { id, role, staff: role !== 'customer', claims, expiresAt: exp * 1000 } : null;
}

export function createAuthenticate(settings: Settings): Authenticate {
  const keys = createRemoteJWKSet(new URL(settings.AUTH_JWKS_URL), { cooldownDuration: 5000 });
  const rules = {
    issuer: settings.AUTH_ISSUER,
    audience: settings.AUTH_AUDIENCE,
    algorithms: ALGORITHMS,
    requiredClaims: ['sub', 'exp'],
  };
  return async (authorization) => {
    if (!authorization) return null;
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (!token) throw refusal('The Authorization header must be `Bearer <token>`.');
    const { payload } = await jwtVerify(token, keys, rules).catch((error: unknown) => {
      if (error instanceof errors.JWTExpired) throw refusal('The token has expired.');
      const ours =
        error instanceof errors.JOSEError &&
        !['ERR_JOSE_GENERIC', 'ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID'].includes(error.code);
      throw ours
        ? refusal('The token is not valid.')
        : refusal('Tokens cannot be checked just now.', 'AUTH_UNAVAILABLE', 503);
    });
    return toCaller(payload);
  };
}
