import { pdf } from '../kit/pdf.js';
import type { Route, Simulation } from '../kit/simulation.js';
import { find, initial, type State } from './book.js';
import { BASE, gateway } from './gateway.js';
import { offerRoutes, packageRoutes } from './selling.js';
import { bookingRoutes, renewalRoutes } from './servicing.js';
import { ACCOUNT } from './signatures.js';

export { signedWebhook } from './signatures.js';

/** The pages that a booking links to. All but the wording demand the token in the link. */
function siteRoutes({ packages }: State): Route[] {
  const pages = { pds: 'Policy wording', coi: 'Certificate of insurance', claims: 'Make a claim' };
  return Object.entries(pages).map(([name, title]) => ({
    name,
    method: 'GET',
    path: `/${name}/:id`,
    handle({ params: { id = '' }, query }) {
      if (name !== 'pds' && query.get('security_token') !== find(packages, id).token) return { status: 403 };
      return { headers: { 'content-type': 'application/pdf' }, body: pdf(title, id) };
    },
  }));
}

export const simulation: Simulation<State> = {
  id: 'XCOVER',
  initial,
  routes: (state, url) => [
    ...[packageRoutes, offerRoutes, bookingRoutes, renewalRoutes].flatMap((routes) =>
      routes(state, url, gateway(state)),
    ),
    ...siteRoutes(state),
  ],
  env: (_state, url) => ({ URL: url + BASE, ...ACCOUNT }),
  options: () => ({ devices: [{ categories: ['PHONE', 'TABLET', 'NOTEBOOK'], countries: ['NL', 'BE'] }] }),
  decline: { status: 402, json: { message: 'This risk was not accepted.' } },
  sales: ({ sales }) => sales,
};
