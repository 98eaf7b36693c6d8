// Plays the exchange's part when it calls a member.
import { generateKeyPairSync, randomInt, randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';

export const keys = generateKeyPairSync('rsa', { modulusLength: 2048 });

export const ANSWERING = {
  CLAIM_HISTORY_ANSWER_PUBLIC_KEY: keys.publicKey.export({ type: 'spki', format: 'pem' }).toString(),
  CLAIM_HISTORY_ANSWER_ISSUER: 'fp-hub',
  CLAIM_HISTORY_ANSWER_SOURCES: '127.0.0.1',
  CLAIM_HISTORY_COMPANY_NAME: 'Demo Forsikring A/S',
};

export const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

export function hubToken(claims = {}, alg = 'RS256', key = keys.privateKey) {
  return new SignJWT({ iss: 'fp-hub', aud: 'VIR000001', exp: inSeconds(300), ...claims })
    .setProtectedHeader({ alg })
    .sign(key);
}

const used = new Set();

/** One that no other test has, and that belongs to nobody: no CPR number ends in 0000. */
export function newCpr() {
  const cpr = `${randomInt(10, 29)}0${randomInt(1, 10)}${randomInt(10, 100)}0000`;
  return used.has(cpr) ? newCpr() : used.add(cpr) && cpr;
}

export function requestAbout(CustomerId, changes = {}) {
  return {
    SenderId: 'VIR000002',
    ReceiverId: 'VIR000001',
    Version: '3.0',
    RequestDate: '2026-03-29T13:44:59.5565937+02:00',
    RequestId: randomUUID(),
    CustomerIdType: CustomerId.length === 8 ? 'CVR' : 'CPR',
    CustomerId,
    CustomerName: 'Spurgt Navn',
    ObjectIdType: 'ALL',
    ObjectId: null,
    RequestType: 1,
    ConsentForm: true,
    IndustryProductGroups: ['002/001'],
    ...changes,
  };
}

/** With a body it is a HistoryRequest, and without one a Status. */
export async function call({ url }, body?, headers = {}) {
  const response = await fetch(`${url}/claim-history/${body === undefined ? 'status' : 'historyrequest'}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { authorization: `Bearer ${await hubToken()}`, 'content-type': 'application/json', ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  return { status: response.status, ...(await response.json()) };
}
