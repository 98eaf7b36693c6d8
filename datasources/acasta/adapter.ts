import { today } from '../../schema/calendar.js';
import { holdsRole } from '../../schema/caller.js';
import type { Scope } from '../base/host.js';
import type { Adapter } from '../ports/adapter.js';
import type { Catalogue, Issuing } from '../ports/selling.js';
import { issueQuestions } from './answers.js';
import type { AcastaApi } from './api.js';
import { type Application, offerOf, toApplication, toFiles, toPolicy, toProduct } from './mappers.js';
import { probes } from './probes.js';
import type { ProductCode } from './products.js';
import { COMMISSION, INDEMNITY } from './questions.js';
import { productsOnSale, quoting } from './quoting.js';
import { checkIssue, checkIssueAnswers } from './rules.js';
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

/** It has no `ask`: a policy cannot be looked up, so staff settle an unknown outcome. */
function issuing(host: AcastaHost, api: AcastaApi): Issuing<Application> {
  const { options, timeZone } = host;
  return {
    check: (request) => checkIssue(host, request),
    prepare(request) {
      const startDate = request.input.startDate ?? request.quote.startDate ?? today(timeZone);
      return toApplication(request, checkIssueAnswers(request, options).answers, startDate);
    },
    async send(application, request, commandId) {
      const fields = { ...application.answers, ...application.fields, reference: commandId };
      const issued = await api.issue(offerOf(request.quote).code, fields);
      return { policy: toPolicy(request, application, issued, commandId, options), files: toFiles(issued) };
    },
    reported: (application, request, number, commandId) => ({
      policy: toPolicy(request, application, { policy_id: number }, commandId, options),
    }),
  };
}

export function createAdapter(host: AcastaHost, api: AcastaApi, { caller }: Scope): Adapter {
  const staff = caller !== null && holdsRole(caller, 'agent');
  return {
    catalogue: catalogue(host.options, staff),
    quoting: quoting(host, api, staff),
    issuePolicy: issuing(host, api),
    probes: () => probes(api, host.options),
  };
}
