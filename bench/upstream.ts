// The providers, in a process of their own. The benchmark steers it over IPC.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fillBook, simulation as habitSimulation, PHONE } from '../simulators/habit/index.js';
import { simulation as jubileeSimulation } from '../simulators/jubilee/index.js';
import { Simulator } from '../simulators/kit/simulator.js';
import { simulation as xcoverSimulation } from '../simulators/xcover/index.js';

export interface Connection {
  env: Record<string, string>;
  sections: Record<string, object | undefined>;
}

export interface SentCall {
  url: string;
  authorization: string;
  body: string;
}

/** The book is read from a simulator of its own, so that sales do not change it. */
const book = await new Simulator(habitSimulation).start();
const sellers: Simulator[] = await Promise.all(
  [new Simulator(habitSimulation), new Simulator(jubileeSimulation), new Simulator(xcoverSimulation)].map((one) =>
    one.start(),
  ),
);

const replies = new Map<string, Promise<{ status: number; body: Buffer }>>();
let [latencyMs, calls, bookToken] = [0, 0, ''];

async function askBook(path: string, init: RequestInit): Promise<{ status: number; body: Buffer }> {
  const headers = { authorization: `Bearer ${bookToken}`, 'content-type': 'application/json' };
  const response = await fetch(book.url + path, { ...init, headers });
  return { status: response.status, body: Buffer.from((await response.text()).replaceAll(book.url, frontUrl)) };
}

/** Replays the simulator's answers, so that the upstream is not what limits any gateway. */
const front = createServer({ keepAliveTimeout: 600_000 }, async ({ method, url = '' }, response) => {
  const signIn = method === 'POST';
  const reply = (signIn ? granted : replies.get(url)) ?? askBook(url, {});
  if (!signIn) replies.set(url, Promise.resolve(reply));
  calls += 1;
  if (latencyMs > 0) await sleep(latencyMs);
  const { status, body } = await reply;
  response.writeHead(status, { 'content-type': 'application/json' }).end(body);
});
await once(front.listen({ host: '127.0.0.1', port: 0, backlog: 8192 }), 'listening');
const frontUrl = `http://127.0.0.1:${(front.address() as AddressInfo).port}`;

const { HABIT_CLIENT_ID: client_id, HABIT_CLIENT_SECRET: client_secret } = book.env;
const granted = await askBook('/v3/auth/authorize', {
  method: 'POST',
  body: JSON.stringify({ client_id, client_secret, response_type: 'client_credentials', scope: 'distributor' }),
});
bookToken = JSON.parse(granted.body.toString()).access_token;

const ORDERS = {
  /** Gives how to reach it. */
  setBook(policies: number): Connection {
    const { claims, contributions } = fillBook(book.state, { policies });
    replies.clear();
    const lengths = { PRODUCT: PHONE.id, CLAIMS: String(claims.length), CONTRIBUTIONS: String(contributions.length) };
    return { env: { ...book.env, ...lengths, HABIT_URL: frontUrl }, sections: { habit: book.options } };
  },
  setBookLatency(ms: number): void {
    latencyMs = ms;
  },
  bookCalls: (): number => calls,
  sellers: (): Connection => ({
    env: Object.assign({}, ...sellers.map(({ env }) => env)),
    sections: Object.fromEntries(sellers.map(({ id, options }) => [id.toLowerCase(), options])),
  }),
  /** By the name of a route. It also forgets the calls so far. */
  setSellerLatency(delays: Record<string, number>): void {
    for (const seller of sellers) {
      seller.reset();
      seller.intercept = ({ route }) => (delays[route] ? sleep(delays[route], undefined) : undefined);
    }
  },
  sellerCalls: (): SentCall[] =>
    sellers.flatMap(({ url, requests }) =>
      requests.map(({ path, headers: { authorization = '' }, text }) => ({
        url: url + path,
        authorization,
        body: text,
      })),
    ),
};
export type Orders = typeof ORDERS;

process.on('message', ([name, argument]: [keyof Orders, never]) => process.send?.([ORDERS[name](argument)]));
process.on('disconnect', () => process.exit());
process.send?.('ready');
