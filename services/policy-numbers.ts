import { insertAudit } from '../ledger/audit.js';
import { lockPolicy } from '../ledger/policies.js';
import type { Document } from '../schema/document.js';
import { fault, invalidInput, type Result } from '../schema/failures.js';
import { readInput } from '../schema/input/check.js';
import type { PolicyDocumentsArgs, SetPolicyNumberInput } from '../schema/input/policy-number.js';
import type { Policy } from '../schema/policy.js';
import { demandRole } from '../schema/refusals.js';
import type { Context } from './context.js';
import { toDocument } from './documents.js';
import { asResult, found } from './failures.js';
import { keepChanged } from './keeping.js';
import { loadPolicy } from './policies.js';
import { record } from './recording.js';

export async function policyDocuments(context: Context, args: PolicyDocumentsArgs): Promise<Document[]> {
  demandRole(context.caller, 'agent');
  const { provider, number } = readInput(args);
  const files = await context.port(provider, 'policyNumbers', 'find documents by number').documents(number);
  return files.map(({ subject, link }) => toDocument(subject, link));
}

/** It changes our record alone, so it calls for no command. */
export function setPolicyNumber(context: Context, input: SetPolicyNumberInput): Promise<Result<Policy>> {
  const actor = demandRole(context.caller, 'admin').id;
  return asResult(context, async () => {
    const { policyId, number } = readInput(input);
    const policy = found(await loadPolicy(context, policyId), 'policy');
    const numbers = context.port(policy.providerId, 'policyNumbers', 'have its policies numbered by hand');
    const numbered = numbers.assign(policy, number);
    if ((await numbers.documents(number)).length === 0) {
      throw invalidInput([fault('number', `names no policy at ${context.provider(policy.providerId).name}`)]);
    }
    await record(context.app, async (recording) => {
      const kept = found(await lockPolicy(recording, policyId), 'policy').policy;
      if (kept.number === numbered.number) return;
      await keepChanged(recording, numbers.assign(kept, number));
      const details = { number: numbered.number, before: kept.number };
      await insertAudit(recording, { action: 'setPolicyNumber', actor, subjectId: policyId, details });
    });
    return numbered;
  });
}
