import type { Route, Simulation } from '../kit/simulation.js';
import { expireAll, grantToken } from '../kit/tokens.js';
import { claimRoutes } from './claims.js';
import { directoryRoutes } from './directory.js';
import { addSamples } from './samples.js';
import { refuse, type State } from './state.js';
import { workflowRoutes } from './workflow.js';

const ACCOUNT = { CLIENT_ID: 'demo-account', CLIENT_SECRET: 'claims-portal-simulated-secret' };
const TOKEN_SECONDS = 3600;

function tokenRoute({ tokens }: State): Route {
  return {
    name: 'token',
    method: 'POST',
    path: '/oauth/token',
    handle({ text }) {
      const form = new URLSearchParams(text);
      if (form.get('grant_type') !== 'client_credentials') refuse(400, 'The grant type is not supported');
      if (form.get('client_id') !== ACCOUNT.CLIENT_ID || form.get('client_secret') !== ACCOUNT.CLIENT_SECRET) {
        refuse(401, 'The credentials are not valid');
      }
      return {
        json: { access_token: grantToken(tokens, TOKEN_SECONDS), token_type: 'Bearer', expires_in: TOKEN_SECONDS },
      };
    },
  };
}

export const simulation: Simulation<State> = {
  id: 'CLAIMS_PORTAL',
  initial: () => addSamples({ tokens: {}, claims: { rta: {}, elpl: {} }, notifications: [] }),
  routes: (state) => [tokenRoute(state), ...claimRoutes(state), ...directoryRoutes(state), ...workflowRoutes(state)],
  env: () => ACCOUNT,
  // In the demo, the agent is the representative and the admin the compensator.
  options: () => ({ users: { 'demo-admin': { user: 'comp.handler', side: 'COMPENSATOR' } } }),
  staffClaims: { claims_portal_user: 'cr.handler' },
  decline: { json: { code: 'Failure', message: 'The operation was refused', details: [], traceId: 'simulated-trace' } },
  expireTokens: ({ tokens }) => expireAll(tokens),
};
