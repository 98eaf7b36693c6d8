// One scheme serves our requests and XCover's webhooks. It signs the date alone, never the body.
import { createHmac } from 'node:crypto';
import { unescape as percentDecode } from 'node:querystring';
import { sameSecret } from '../base/secrets.js';

export interface KeyPair {
  key: string;
  secret: string;
}

function sign(hash: string, secret: string, date: string): string {
  return createHmac(hash, secret).update(`date: ${date}`).digest('base64');
}

export function signedHeaders({ key, secret }: KeyPair, at: Date): Record<string, string> {
  const date = at.toUTCString();
  const signature = encodeURIComponent(sign('sha512', secret, date));
  return {
    date,
    authorization: `Signature keyId="${key}",algorithm="hmac-sha512",signature="${signature}"`,
    'x-api-key': key,
  };
}

export function isSignedBy(
  { key, secret }: KeyPair,
  { authorization, date }: Record<string, unknown>,
  skewSeconds: number,
): boolean {
  if (typeof authorization !== 'string' || typeof date !== 'string') return false;
  const parameter = (name: string): string => new RegExp(`[ ,]${name}="([^"]*)"`).exec(authorization)?.[1] ?? '';
  const hash = /^hmac-(sha(?:256|384|512))$/.exec(parameter('algorithm'))?.[1];
  const fresh = Math.abs(Date.now() - Date.parse(date)) <= skewSeconds * 1000;
  if (!hash || !fresh) return false;
  const rightKey = sameSecret(parameter('keyId'), key);
  const rightSignature = sameSecret(percentDecode(parameter('signature')), sign(hash, secret, date));
  return rightKey && rightSignature;
}
