import { decodeJwt } from 'jose';

export interface Expiring {
  /** Milliseconds since the epoch. Without it, the token is kept until the provider refuses it. */
  expiresAt?: number;
}

const RENEW_EARLY_MS = 60_000;

/** A provider's token, shared by the whole process. However many callers wait, there is one sign-in. */
export class Session<Token extends Expiring> {
  private token?: Token;
  private renewAt = 0;
  private pending?: Promise<Token>;

  /** The token last obtained, even if it is stale. */
  get last(): Token | undefined {
    return this.token;
  }

  /** `obtain` is given the stale token, for providers that can renew one. */
  get(obtain: (stale: Token | undefined) => Promise<Token>): Token | Promise<Token> {
    // Compared on use: a timer would overflow for a token that lasts a month.
    if (this.token && Date.now() < this.renewAt) return this.token;
    this.pending ??= obtain(this.token)
      .then((token) => {
        const expiresAt = token.expiresAt ?? Number.POSITIVE_INFINITY;
        this.token = token;
        this.renewAt = expiresAt - Math.min(RENEW_EARLY_MS, (expiresAt - Date.now()) / 2);
        return token;
      })
      .finally(() => {
        this.pending = undefined;
      });
    return this.pending;
  }

  /** A late 401 for an older token leaves the newer one alone. */
  refuse(token: Token): void {
    if (this.token === token) this.renewAt = 0;
  }
}

export function jwtExpiry(jwt: string): number | undefined {
  try {
    const { exp } = decodeJwt(jwt);
    return typeof exp === 'number' ? exp * 1000 : undefined;
  } catch {
    return undefined;
  }
}
