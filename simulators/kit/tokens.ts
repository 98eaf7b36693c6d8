import { randomBytes } from 'node:crypto';
import type { SimRequest } from './simulation.js';

/** The tokens that a provider has given out, each with the time in milliseconds when it ends. */
export type Tokens = Record<string, number>;

/** Shaped like a JWT, with an `exp` claim. Its signature means nothing: `tokens` is what counts. */
export function grantToken(tokens: Tokens, seconds: number): string {
  for (const [old, end] of Object.entries(tokens)) if (end <= Date.now()) delete tokens[old];
  const end = Date.now() + seconds * 1000;
  const parts = [{ alg: 'HS256', typ: 'JWT' }, { exp: Math.floor(end / 1000) }].map((part) =>
    Buffer.from(JSON.stringify(part)),
  );
  const token = [...parts, randomBytes(32)].map((bytes) => bytes.toString('base64url')).join('.');
  tokens[token] = end;
  return token;
}

export function bearerOf({ headers }: SimRequest): string {
  return /^Bearer (\S+)$/.exec(headers.authorization ?? '')?.[1] ?? '';
}

export function isValidToken(tokens: Tokens, token: string): boolean {
  return Object.hasOwn(tokens, token) && (tokens[token] ?? 0) > Date.now();
}

export function expireAll(tokens: Tokens): void {
  for (const token of Object.keys(tokens)) tokens[token] = 0;
}
