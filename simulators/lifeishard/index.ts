import { randomBytes } from 'node:crypto';
import { pdf } from '../kit/pdf.js';
import type { Route, SimReply, SimRequest, Simulation } from '../kit/simulation.js';
import { expireAll, grantToken, isValidToken, type Tokens } from '../kit/tokens.js';
import { failure, read, success } from './envelope.js';
import { COUNTIES, COUNTRIES, GOODS, LOCALITIES, MAKES, VEHICLE_TYPES } from './nomenclatures.js';
import { bucharestNow } from './person.js';
import { login } from './requests.js';
import * as sales from './sales.js';

interface State extends sales.Book {
  tokens: Tokens;
  /** Each refresh token, with the token that it came with. */
  refreshTokens: Record<string, string>;
}

const ACCOUNT = { account: 'demo-broker', password: 'lifeishard-simulated-password' };
const TOKEN_SECONDS = 12 * 3600;
const UNAUTHORISED = failure(401, 'Unauthorized.');

function tokenOf({ headers }: SimRequest): string {
  return String(headers.token ?? '');
}

function grant(state: State): SimReply {
  const token = grantToken(state.tokens, TOKEN_SECONDS);
  const refreshToken = randomBytes(32).toString('hex');
  state.refreshTokens[refreshToken] = token;
  const localEnd = bucharestNow().plus({ seconds: TOKEN_SECONDS }).toFormat('yyyy-MM-dd HH:mm:ss');
  return success({ token, expires_at: localEnd, refresh_token: refreshToken });
}

function revoke(state: State, token: string): void {
  delete state.tokens[token];
  for (const [refreshToken, its] of Object.entries(state.refreshTokens)) {
    if (its === token) delete state.refreshTokens[refreshToken];
  }
}

function logIn(state: State, { json, query }: SimRequest): SimReply {
  const { account, password } = read(login, json ?? Object.fromEntries(query));
  return account === ACCOUNT.account && password === ACCOUNT.password ? grant(state) : UNAUTHORISED;
}

function renew(state: State, request: SimRequest): SimReply {
  const old = state.refreshTokens[/^Refresh ([\da-f]{64})$/.exec(tokenOf(request))?.[1] ?? ''];
  if (!old) return UNAUTHORISED;
  revoke(state, old);
  return grant(state);
}

function routes(state: State, url: string): Route[] {
  const open = (name: string, method: string, path: string, handle: Route['handle']): Route => ({
    name,
    method,
    path,
    handle,
  });
  const guarded = (name: string, method: string, path: string, handle: Route['handle']): Route =>
    open(name, method, path, (request) =>
      isValidToken(state.tokens, tokenOf(request)) ? handle(request) : UNAUTHORISED,
    );
  const list = (name: string, path: string, rows: object[]): Route =>
    guarded(name, 'GET', `/nomenclature${path}`, () => success(rows));
  const makes = (names: string[]): object[] => names.map((MakeName, at) => ({ MakeId: at + 1, MakeName }));
  const offer = ({ params }: SimRequest): ReturnType<typeof sales.offerIn> => sales.offerIn(state, params.id);

  return [
    open('login', 'POST', '/auth', (request) => logIn(state, request)),
    open('renew', 'PATCH', '/auth', (request) => renew(state, request)),
    guarded('logout', 'DELETE', '/auth', (request) => {
      revoke(state, tokenOf(request));
      return success(null);
    }),
    guarded('offer', 'POST', '/offer', ({ json }) => sales.createOffer(state, json, url)),
    guarded('status', 'GET', '/offer/:id/status', (request) => sales.showStatus(offer(request))),
    guarded('offerFiles', 'GET', '/offer/:id', (request) => sales.offerFiles(offer(request))),
    guarded('policy', 'POST', '/policy', ({ json }) => sales.createPolicy(state, json)),
    guarded('policyFiles', 'GET', '/policy/:id', ({ params }) => sales.policyFilesById(state, params.id)),
    guarded('policyFilesByNumber', 'GET', '/policy', ({ query }) => sales.policyFilesByNumber(state, query)),
    list('countries', '/country', COUNTRIES),
    list('counties', '/county', COUNTIES),
    guarded('localities', 'GET', '/nomenclature/locality/:county', ({ params }) =>
      success(LOCALITIES.filter(({ countyCode }) => countyCode === params.county)),
    ),
    list('goods', '/phoenix/cmr/transported-goods', GOODS),
    list('vehicleTypes', '/phoenix/cmr/vehicles-types', VEHICLE_TYPES),
    list('cmrMakes', '/phoenix/cmr/vehicles-makes', makes(MAKES.cmr)),
    list('rotMakes', '/phoenix/rot/vehicles-makes', makes(MAKES.rot)),

    // These two are no part of the API: they stand in for the insurers' own sites.
    open('approve', 'GET', '/approve/:id', (request) => sales.approve(offer(request))),
    open('public', 'GET', '/public/:name', ({ params }) => ({
      headers: { 'content-type': 'application/pdf' },
      body: pdf(params.name ?? ''),
    })),
  ];
}

export const simulation: Simulation<State> = {
  id: 'LIFEISHARD',
  initial: () => ({ tokens: {}, refreshTokens: {}, offers: [], policies: [], repeatIssuesAgain: true }),
  routes,
  env: () => ({ ACCOUNT: ACCOUNT.account, PASSWORD: ACCOUNT.password, REFERRAL_EMAIL: 'broker@example.com' }),
  decline: failure(400, 'Asigurătorul a respins cererea.'),
  notFound: failure(404, 'Route not found.'),
  sales: ({ policies }) =>
    policies.map(({ series, number, offerId }) => ({ number: `${series} ${number}`, reference: String(offerId) })),
  expireTokens(state) {
    expireAll(state.tokens);
    state.refreshTokens = {};
  },
};
