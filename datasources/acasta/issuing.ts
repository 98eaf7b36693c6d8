import { today } from '../../schema/calendar.js';
import type { Issuing } from '../ports/selling.js';
import type { AcastaApi } from './api.js';
import { type Application, offerOf, toApplication, toFiles, toPolicy } from './mappers.js';
import { checkIssue, checkIssueAnswers } from './rules.js';
import type { AcastaHost } from './settings.js';

/** It has no `ask`: a policy cannot be looked up, so staff settle an unknown outcome. */
export function issuing(host: AcastaHost, api: AcastaApi): Issuing<Application> {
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
