import type { Route, SimReply, SimRequest, Simulation } from '../kit/simulation.js';
import { bearerOf, expireAll, grantToken, isValidToken, type Tokens } from '../kit/tokens.js';
import { answerHistory, envelope } from './history.js';
import { MEMBERS, OWN_ID } from './members.js';

interface State {
  tokens: Tokens;
  refreshTokens: Tokens;
  /** The VIR numbers of the companies that are closed. */
  closed: string[];
}

const CLIENT = { id: '5f0c1de2a7b34c6f9e8d7a6b5c4d3e2f', secret: 'claim-history-simulated-secret' };
const ACCESS_SECONDS = 1200;
const REFRESH_SECONDS = 48 * 3600;

function token(state: State, { headers, text }: SimRequest): SimReply {
  const refuse = (error: string): SimReply => ({ status: 400, json: { error } });
  const isForm = headers['content-type']?.startsWith('application/x-www-form-urlencoded');
  const form = Object.fromEntries(new URLSearchParams(isForm ? text : ''));
  if (form.grant_type !== 'client_credentials' && form.grant_type !== 'refresh_token') {
    return refuse('unsupported_grant_type');
  }
  if (form.client_id !== CLIENT.id) return refuse('invalid_client');
  if (form.grant_type === 'client_credentials') {
    if (form.client_secret !== CLIENT.secret) return refuse('invalid_client');
    if (form.scope !== 'claimhistory') return refuse('invalid_scope');
  } else {
    const refreshToken = form.refresh_token ?? '';
    if (!isValidToken(state.refreshTokens, refreshToken)) return refuse('invalid_grant');
    delete state.refreshTokens[refreshToken];
  }
  return {
    json: {
      access_token: grantToken(state.tokens, ACCESS_SECONDS),
      token_type: 'bearer',
      expires_in: ACCESS_SECONDS,
      refresh_token: grantToken(state.refreshTokens, REFRESH_SECONDS),
    },
  };
}

function routes(state: State): Route[] {
  const route = (method: string, name: string, handle: (request: SimRequest) => SimReply): Route => ({
    name,
    method,
    path: `/api/v3/claimservice/claimhistory/${name.toLowerCase()}`,
    handle: (request) =>
      isValidToken(state.tokens, bearerOf(request))
        ? handle(request)
        : { status: 401, json: { Message: 'The request is not authorised.' } },
  });
  const setOpen = (open: boolean) => (): SimReply => {
    state.closed = [...state.closed.filter((id) => id !== OWN_ID), ...(open ? [] : [OWN_ID])];
    return { json: envelope(0, 'OK') };
  };

  return [
    { name: 'token', method: 'POST', path: '/authserver/oauth/token', handle: (request) => token(state, request) },
    route('GET', 'Status', ({ query }) => {
      const company = MEMBERS.find(({ Id }) => Id === (query.get('companyId') || OWN_ID));
      if (!company) return { json: envelope(2, 'Unknown company') };
      return { json: { ...envelope(0, company.Name), OpenStatus: !state.closed.includes(company.Id) } };
    }),
    route('GET', 'Companies', () => ({ json: { ...envelope(0, 'OK'), Companies: MEMBERS } })),
    route('GET', 'CloseMessage', setOpen(false)),
    route('GET', 'OpenMessage', setOpen(true)),
    route('POST', 'HistoryRequest', ({ json }) =>
      json === undefined
        ? { status: 400, json: { Message: 'The body is not JSON.' } }
        : { json: answerHistory(json, state.closed) },
    ),
  ];
}

export const simulation: Simulation<State> = {
  id: 'CLAIM_HISTORY',
  initial: () => ({ tokens: {}, refreshTokens: {}, closed: [] }),
  routes,
  env: () => ({ COMPANY_ID: OWN_ID, CLIENT_ID: CLIENT.id, CLIENT_SECRET: CLIENT.secret }),
  decline: { json: envelope(99, 'Afvist') },
  expireTokens({ tokens, refreshTokens }) {
    expireAll(tokens);
    expireAll(refreshTokens);
  },
};
