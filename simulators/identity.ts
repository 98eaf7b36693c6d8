// Stands in for the distributor's identity provider: it publishes signing keys and signs callers' tokens.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { type JWK, type JWTPayload, SignJWT } from 'jose';
import type { Simulation } from './kit/simulation.js';
import { Simulator } from './kit/simulator.js';

/** The last key is the one in use. */
type State = { keys: JWK[] };

const ISSUER = 'covergraph-demo';
const AUDIENCE = 'covergraph';

function newKey(): JWK {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return { ...privateKey.export({ format: 'jwk' }), kid: randomUUID().slice(0, 8), alg: 'ES256' };
}

const identity: Simulation<State> = {
  id: 'AUTH',
  initial: () => ({ keys: [newKey()] }),
  routes: (state) => [
    {
      name: 'keys',
      method: 'GET',
      path: '/jwks.json',
      handle: () => ({ json: { keys: state.keys.map(({ d: _secret, ...key }) => key) } }),
    },
  ],
  env: (_state, url) => ({ JWKS_URL: `${url}/jwks.json`, ISSUER, AUDIENCE }),
  decline: { status: 403 },
};

export class IdentityProvider extends Simulator<State> {
  /** `claims` may replace the issuer, the audience and the expiry. */
  sign(claims: JWTPayload, seconds = 3600): Promise<string> {
    const key = { ...this.state.keys.at(-1) };
    return new SignJWT({ iss: ISSUER, aud: AUDIENCE, exp: Math.floor(Date.now() / 1000) + seconds, ...claims })
      .setProtectedHeader({ alg: 'ES256', kid: key.kid })
      .sign(key);
  }

  rotateKey(): void {
    this.state.keys.push(newKey());
  }
}

export function startIdentityProvider({ folder }: { folder?: string } = {}): Promise<IdentityProvider> {
  return new IdentityProvider(identity, folder).start();
}
