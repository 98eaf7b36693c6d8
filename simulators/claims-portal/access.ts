import type { z } from 'zod';
import type { Route, SimReply, SimRequest } from '../kit/simulation.js';
import { bearerOf, isValidToken } from '../kit/tokens.js';
import { type Claim, type Process, refuse, type State, USERS, type User } from './state.js';

export interface Visit {
  request: SimRequest;
  process: Process;
  user: User;
  /** Those that the user's organisation is party to. */
  claims(): Claim[];
  /** The one in the path. */
  claim(): Claim;
}

/** A route on the static API, or on the API of the user's own side. */
export function route(
  state: State,
  api: 'static' | 'side',
  name: string,
  line: string,
  handle: (visit: Visit) => SimReply,
): Route {
  const [method = '', path] = line.split(' ');
  return {
    name,
    method,
    path: `/api/:api/v1${path}`,
    handle(request) {
      const [, process, role] = /^(rta|elpl)-(static|cr|comp)$/.exec(request.params.api ?? '') ?? [];
      if (!process || (role === 'static') !== (api === 'static')) return { status: 404 };
      if (!isValidToken(state.tokens, bearerOf(request))) refuse(401, 'The token is missing or has expired');
      const user = USERS.find(({ id }) => id === request.headers.loginas) ?? refuse(403, 'The user is not known');
      if (api === 'side' && role !== user.side) refuse(403, 'The user does not have this role');
      const all = state.claims[process as Process];
      const visible = (claim: Claim | undefined): claim is Claim => claim?.[user.side] === user.organisation;
      return handle({
        request,
        user,
        process: process as Process,
        claims: () => Object.values(all).filter(visible),
        claim: () => [all[request.params.id ?? '']].find(visible) ?? refuse(404, 'Claim not found'),
      });
    },
  };
}

export function bodyOf<Body>(shape: z.ZodType<Body>, { headers, json }: SimRequest): Body {
  if (!headers['content-type']?.startsWith('application/json')) refuse(400, 'The body must be JSON');
  const { data, error } = shape.safeParse(json);
  if (!error) return data;
  return refuse(
    400,
    'Invalid input',
    error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`),
  );
}

export function demandUnlocked({ lockedBy, webStep }: Claim, user: User): void {
  if (webStep) refuse(423, 'A step is under way on the web');
  if (lockedBy && lockedBy !== user.id) refuse(423, 'The claim is locked by another user');
}
