import { createPrivateKey } from 'node:crypto';
import { DateTime } from 'luxon';
import { open } from '../../simulators/acasta/envelope.js';
import { productRisk, sample } from '../samples/acasta.js';
import { issue, issueInputFor, quoteFor } from '../support/selling.js';
import { useWorld } from '../support/world.js';

export const EXCESS = 'ExcessProtectPrivateMotor';
export const phone = {
  category: 'PHONE',
  manufacturer: 'Apple',
  model: 'iPhone 16',
  price: { amount: '799.00', currency: 'GBP' },
};
export const day = (span = {}) => DateTime.now().setZone('Europe/London').plus(span).toISODate();

/** A world in which every quote reaches the simulator, and the means to look into its traffic. */
export function useAcasta() {
  const world = useWorld({ providers: ['ACASTA'], options: { ACASTA: { priceListTtlMs: 1 } } });
  const acasta = () => world.simulators.ACASTA;
  const opened = (request) => open(request, createPrivateKey(acasta().state.privateKey));
  const compare = async (input, actor = world.as('customer')) => (await actor.RequestQuotes({ input })).requestQuotes;

  return {
    world,
    acasta,
    compare,
    price: (code, answers?, actor?) => compare({ risk: productRisk(code, answers) }, actor),

    /** The last request of a route, decrypted. */
    sent: (route = 'policy') => opened(acasta().calls(route).at(-1)).payload,

    /** Answers a route with this payload, sealed with each request's own key. `clear` makes the rest of the reply. */
    answer(route, payload, clear = (encrypted): object => ({ status: true, encrypted }), status = 200) {
      acasta().intercept = (request) =>
        request.route === route ? { status, json: clear(opened(request).seal(payload)) } : undefined;
    },

    /** Quotes and issues the sample, with changes to either input. */
    async buy(changes = {}, quoteChanges = {}, actor = world.as('customer')) {
      const quote = await quoteFor(actor, sample, quoteChanges);
      return issue(actor, issueInputFor(sample, quote, changes));
    },

    /** Runs a test on a second server, with other settings. `as` gives its callers. */
    async withSettings({ env = {}, ...options }, test) {
      const server = await world.replica({ env, options: { ACASTA: options } });
      try {
        await test((role) => world.as(role, {}, server));
      } finally {
        await server.stop();
      }
    },

    /** A quote or policy as staff see it. */
    async read(kind, id, selection) {
      return (await world.as('agent').data(`query($id: ID!) { ${kind}(id: $id) { ${selection} } }`, { id }))[kind];
    },
  };
}

export const SPLIT = 'premium { amount { amount } tax { amount } net { amount } commission { amount } }';

/** Total, tax, net rate and commission. */
export function splitOf({ premium }) {
  return ['amount', 'tax', 'net', 'commission'].map((part) => premium[part]?.amount);
}
