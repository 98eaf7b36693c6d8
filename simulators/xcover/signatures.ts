import { createHmac } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export const ACCOUNT = {
  PARTNER_CODE: 'DEMO1',
  API_KEY: 'xcover-simulated-key',
  API_SECRET: 'xcover-simulated-secret',
  WEBHOOK_KEY: 'xcover-simulated-webhook-key',
  WEBHOOK_SECRET: 'xcover-simulated-webhook-secret',
};

const SKEW_MS = 5 * 60_000;
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/;

function authorization(key: string, secret: string, hash: string, date: string): string {
  const signature = createHmac(hash, secret).update(`date: ${date}`).digest('base64');
  const escaped = signature.replaceAll('+', '%2B').replaceAll('/', '%2F').replaceAll('=', '%3D');
  return `Signature keyId="${key}",algorithm="hmac-${hash}",signature="${escaped}"`;
}

export function isAuthentic({ date = '', authorization: given }: IncomingHttpHeaders): boolean {
  return (
    HTTP_DATE.test(date) &&
    Math.abs(Date.parse(date) - Date.now()) <= SKEW_MS &&
    ['sha256', 'sha384', 'sha512'].some(
      (hash) => given === authorization(ACCOUNT.API_KEY, ACCOUNT.API_SECRET, hash, date),
    )
  );
}

export interface Signing {
  at?: Date;
  hash?: string;
  key?: string;
  secret?: string;
}

/** A webhook about a booking, as XCover would post it: `fetch(url, signedWebhook('BOOKING_UPDATED', number))`. */
export function signedWebhook(
  event: string,
  bookingId: string,
  { at = new Date(), hash = 'sha256', key = ACCOUNT.WEBHOOK_KEY, secret = ACCOUNT.WEBHOOK_SECRET }: Signing = {},
): { method: 'POST'; headers: Record<string, string>; body: string } {
  const date = at.toUTCString();
  const statuses: Record<string, string> = {
    BOOKING_CANCELLED: 'CANCELLED',
    RENEWAL_DUE: 'DUE',
    RENEWAL_EXPIRED: 'UNPAID',
  };
  const payload = event.startsWith('RENEWAL')
    ? { id: bookingId.replace(/INS$/, 'REN'), package_id: bookingId, status: statuses[event] ?? 'ACTIVE' }
    : { id: bookingId, status: statuses[event] ?? 'CONFIRMED', partner_transaction_id: null };
  return {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      date,
      authorization: authorization(key, secret, hash, date),
      'x-api-key': key,
    },
    body: JSON.stringify({ event, payload }),
  };
}
