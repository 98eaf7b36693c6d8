import type { IncomingHttpHeaders } from 'node:http';

export interface SimRequest {
  method: string;
  /** As it was sent: not decoded, and without the query. */
  path: string;
  /** The `:name` parts of the route's path, decoded. */
  params: Record<string, string>;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** Undefined unless the body is JSON. */
  json: unknown;
}

/** With neither `json` nor `body`, the body is empty. */
export interface SimReply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Buffer;
}

export interface Route {
  /** What tests call it, to count its calls or to make it fail. */
  name: string;
  method: string;
  /** Like `/offer/:id/status`. The first route that matches wins. */
  path: string;
  /** May throw a `Refusal`. */
  handle(request: SimRequest): SimReply | Promise<SimReply>;
}

/** Thrown to answer from deep within a handler. */
export class Refusal extends Error {
  constructor(readonly reply: SimReply) {
    super('refused');
  }
}

/** A policy that the provider believes it issued. */
export interface Sale {
  /** What the provider calls the policy. */
  number: string;
  /** Whatever ties it to its quote: the provider's id of the quote, or the reference that it was given. */
  reference: string;
}

/** One provider, as its contract describes it. `State` is plain JSON, since the demo saves it between runs. */
export interface Simulation<State = unknown> {
  /** As in `ProviderId`. */
  id: string;
  initial(): State;
  /** Handlers change `state` in place. `url` is where the simulator listens. */
  routes(state: State, url: string): Route[];
  /** The variables that connect Covergraph to it, without the `<PROVIDER>_` prefix. `URL` is added if missing. */
  env(state: State, url: string): Record<string, string>;
  /** Its section of the settings file. */
  options?(state: State): object;
  /** What a member of staff's token must carry to use it. */
  staffClaims?: Record<string, unknown>;
  /** How it says no to a well-formed request. */
  decline: SimReply;
  /** What it answers on an unknown route, if not an empty 404. */
  notFound?: SimReply;
  sales?(state: State): Sale[];
  /** Makes it refuse every token that it has given out. */
  expireTokens?(state: State): void;
}
