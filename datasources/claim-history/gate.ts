// Who may call our answering routes. How F&P signs its calls is assumed, and all of that assumption is here.
import { BlockList, isIP } from 'node:net';
import { jwtVerify } from 'jose';
import type { Answering } from '../ports/claim-history.js';
import type { ClaimHistoryHost } from './settings.js';

const DEMO_SOURCE = '81.19.248.248';
const PRODUCTION_SOURCE = '81.19.248.254';
const CLOCK_SKEW_SECONDS = 60;

export type Gate = Answering['refusalFor'];

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** Undefined unless answering is set up. */
export function createGate({ env, options, mode, log }: ClaimHistoryHost): Gate | undefined {
  const key = env.ANSWER_PUBLIC_KEY;
  if (!key) return undefined;
  const sources = new BlockList();
  const documented = mode === 'LIVE' ? PRODUCTION_SOURCE : DEMO_SOURCE;
  for (const address of env.ANSWER_SOURCES.length > 0 ? env.ANSWER_SOURCES : [documented]) {
    sources.addAddress(address, familyOf(address));
  }
  const rules = {
    issuer: env.ANSWER_ISSUER,
    audience: env.ANSWER_AUDIENCE ?? env.COMPANY_ID,
    algorithms: [options.answerAlgorithm],
    requiredClaims: ['exp'],
    clockTolerance: CLOCK_SKEW_SECONDS,
  };

  return async ({ address, authorization = '' }) => {
    if (!isIP(address) || !sources.check(address, familyOf(address))) {
      return { status: 403, json: { Message: 'This address may not call here.' } };
    }
    try {
      await jwtVerify(/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '', key, rules);
      return undefined;
    } catch (error) {
      const { code, claim } = error as { code?: string; claim?: string };
      log.warn({ code, claim }, "the exchange's token was refused");
      return { status: 401, json: { Message: 'The token is missing or not valid.' } };
    }
  };
}
