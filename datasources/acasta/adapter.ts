import type { Scope } from '../base/host.js';
import type { Adapter } from '../ports/adapter.js';
import type { Catalogue } from '../ports/selling.js';
import { issueQuestions } from './answers.js';
import type { AcastaApi } from './api.js';
import { issuing } from './issuing.js';
import { toProduct } from './mappers.js';
import { probes } from './probes.js';
import type { ProductCode } from './products.js';
import { COMMISSION, INDEMNITY } from './questions.js';
import { productsOnSale, quoting } from './quoting.js';
import type { AcastaHost, Options } from './settings.js';

function catalogue(options: Options, staff: boolean): Catalogue {
  return {
    products: async () => productsOnSale(options).map((code) => toProduct(code, options)),
    async questions({ code }, purpose) {
      if (purpose === 'QUOTE') return staff ? [INDEMNITY, COMMISSION] : [INDEMNITY];
      return purpose === 'ISSUE' ? issueQuestions(code as ProductCode, options) : [];
    },
  };
}

export function createAdapter(host: AcastaHost, api: AcastaApi, { caller }: Scope): Adapter {
  const staff = caller?.staff ?? false;
  return {
    catalogue: catalogue(host.options, staff),
    quoting: quoting(host, api, staff),
    issuePolicy: issuing(host, api),
    probes: () => probes(api, host.options),
  };
}
