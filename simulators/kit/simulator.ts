import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, type Route, type Sale, type SimReply, type SimRequest, type Simulation } from './simulation.js';
import { Store } from './store.js';

/**
 * - Without acting: `decline` says no, `hang` never answers, `reset` cuts the connection, `down` gives an HTML 502.
 * - After acting: `stall` never answers, `drop` cuts the connection, `gateway` gives an HTML 502, `garble` an unreadable 200.
 * - A `SimReply` is sent as it is, without acting.
 */
export type Fault = 'decline' | 'hang' | 'reset' | 'down' | 'stall' | 'drop' | 'gateway' | 'garble' | SimReply;

export interface Received extends SimRequest {
  route: string;
}

const HTML = { 'content-type': 'text/html' };
const BAD_GATEWAY: SimReply = { status: 502, headers: HTML, body: '<html><h1>502 Bad Gateway</h1></html>' };
const GARBLED: SimReply = { headers: HTML, body: '<html><h1>Down for maintenance</h1></html>' };
const REMEMBERED_REQUESTS = 2000;

function matchPath(pattern: string[], segments: string[]): Record<string, string> | undefined {
  if (pattern.length !== segments.length) return undefined;
  if (!pattern.every((part, at) => (part.startsWith(':') ? segments[at] : part === segments[at]))) return undefined;
  const named = pattern.flatMap((part, at) =>
    part.startsWith(':') ? [[part.slice(1), decodeURIComponent(segments[at] ?? '')]] : [],
  );
  return Object.fromEntries(named);
}

function parseJson(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A simulation on a loopback port, with the controls that tests need. */
export class Simulator<State = unknown> {
  url = '';
  /** The latest requests, oldest first. */
  readonly requests: Received[] = [];
  /** Added to every reply. */
  latencyMs = 0;
  /** The most requests that were under way at once. */
  peakConcurrency = 0;
  /** Asked about each request for which no fault is queued. It may wait. */
  intercept?: (request: Received) => Fault | undefined | Promise<Fault | undefined>;

  private readonly store: Store<State>;
  private readonly server: Server;
  private routes: (Route & { pattern: string[] })[] = [];
  private queued: { route: string; fault: Fault; times: number }[] = [];
  private underWay = 0;

  constructor(
    private readonly simulation: Simulation<State>,
    folder?: string,
  ) {
    this.store = new Store(folder && join(folder, `${simulation.id.toLowerCase()}.json`), simulation.initial);
    this.server = createServer({ keepAliveTimeout: 60_000 }, (incoming, response) => {
      this.peakConcurrency = Math.max(this.peakConcurrency, ++this.underWay);
      this.answer(incoming, response)
        .catch((error: Error) => response.writeHead(500).end(error.stack))
        .finally(() => this.underWay--);
    });
  }

  get id(): string {
    return this.simulation.id;
  }

  get state(): State {
    return this.store.state;
  }

  get env(): Record<string, string> {
    const own = Object.entries({ URL: this.url, ...this.simulation.env(this.state, this.url) });
    return Object.fromEntries(own.map(([name, value]) => [`${this.id}_${name}`, value]));
  }

  get options(): object | undefined {
    return this.simulation.options?.(this.state);
  }

  get staffClaims(): Record<string, unknown> | undefined {
    return this.simulation.staffClaims;
  }

  /** After a stop, it comes back on the same port. */
  async start(): Promise<this> {
    await once(this.server.listen(this.url ? Number(new URL(this.url).port) : 0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    this.routes = this.simulation
      .routes(this.state, this.url)
      .map((route) => ({ ...route, pattern: route.path.split('/') }));
    return this;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  sales(): Sale[] {
    return this.simulation.sales?.(this.state) ?? [];
  }

  expireTokens(): void {
    this.simulation.expireTokens?.(this.state);
  }

  /** The requests since the last `reset`: all, or those of one route. */
  calls(route?: string): Received[] {
    return this.requests.filter((request) => route === undefined || request.route === route);
  }

  /** Makes the next calls of a route fail. `*` stands for any route. */
  fail(route: string, fault: Fault, times = 1): void {
    if (route !== '*' && !this.routes.some(({ name }) => name === route))
      throw new Error(`${this.id} has no route ${route}`);
    this.queued.push({ route, fault, times });
  }

  /** Keeps the calls of a route waiting, before they act, until `release`. */
  hold(route: string): { arrived: Promise<void>; release(): void } {
    let release = (): void => {};
    const released = new Promise<undefined>((resolve) => {
      release = () => resolve(undefined);
    });
    const arrived = new Promise<void>((resolve) => {
      this.intercept = (request) => {
        if (route !== '*' && request.route !== route) return undefined;
        resolve();
        return released;
      };
    });
    return { arrived, release };
  }

  /** Forgets requests and faults. The provider's own state stays. */
  reset(): void {
    this.requests.length = 0;
    this.queued = [];
    this.intercept = undefined;
    this.latencyMs = 0;
    this.peakConcurrency = 0;
  }

  private async answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', headers, url = '' } = incoming;
    const [path = '', search] = url.split(/\?(.*)/s);
    const bytes = await buffer(incoming);
    const text = bytes.toString();
    const segments = path.split('/');
    const route = this.routes.find((one) => one.method === method && matchPath(one.pattern, segments));
    const request: Received = {
      method,
      path,
      headers,
      bytes,
      text,
      json: parseJson(text),
      query: new URLSearchParams(search),
      route: route?.name ?? 'unknown',
      params: (route && matchPath(route.pattern, segments)) ?? {},
    };
    if (this.requests.push(request) > REMEMBERED_REQUESTS) this.requests.shift();

    const planned = this.queued.find((one) => one.times > 0 && (one.route === '*' || one.route === request.route));
    if (planned) planned.times -= 1;
    const fault = planned?.fault ?? (await this.intercept?.(request));
    if (this.latencyMs > 0) await sleep(this.latencyMs);

    const acts =
      fault === undefined || fault === 'stall' || fault === 'drop' || fault === 'gateway' || fault === 'garble';
    const reply = acts ? await this.act(route, request) : undefined;
    if (fault === 'hang' || fault === 'stall') return;
    if (fault === 'reset' || fault === 'drop') return void response.destroy();
    const faulty = { decline: this.simulation.decline, down: BAD_GATEWAY, gateway: BAD_GATEWAY, garble: GARBLED };
    const { status = 200, json, body, ...rest } = (typeof fault === 'string' ? faulty[fault] : (fault ?? reply)) ?? {};
    response.writeHead(status, { ...(json !== undefined && { 'content-type': 'application/json' }), ...rest.headers });
    response.end(json === undefined ? body : JSON.stringify(json));
  }

  private async act(route: Route | undefined, request: SimRequest): Promise<SimReply> {
    try {
      return route ? await route.handle(request) : (this.simulation.notFound ?? { status: 404 });
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      throw error;
    } finally {
      this.store.save();
    }
  }
}
