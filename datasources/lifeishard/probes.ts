import { type Probe, probe } from '../ports/probes.js';
import { LIST_NAMES, type LifeIsHardApi } from './api.js';
import { productsOnSale } from './products.js';
import type { LifeIsHardHost } from './settings.js';

const PROBED_COUNTY = 'CJ';

export function probes(host: LifeIsHardHost, api: LifeIsHardApi): Probe[] {
  const covers = productsOnSale(host).flatMap(({ insurer, cover }) => (insurer === 'PHOENIX' ? cover : []));
  const unused = [
    ...(covers.includes('cargo') ? [] : ['transported-goods', 'vehicle-types', 'cargo-vehicle-makes']),
    ...(covers.includes('operator') ? [] : ['operator-vehicle-makes']),
  ];
  return [
    ...LIST_NAMES.filter((name) => !unused.includes(name)).map((name) =>
      probe(name, () => api.list(name, PROBED_COUNTY)),
    ),
    probe('token renewal', () => api.testRenewal()),
    { name: 'logins at the insurers', run: async () => ({ skipped: 'only a request for an offer can test them' }) },
  ];
}
