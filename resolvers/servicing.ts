import { Authorized, Ctx, Mutation, Resolver } from 'type-graphql';
import { about } from '../schema/describe.js';
import type { Result } from '../schema/failures.js';
import { PolicyCommandInput } from '../schema/input/policy.js';
import { type Policy, PolicyResult } from '../schema/policy.js';
import type { Context } from '../services/context.js';
import { confirmPayment } from '../services/payment-confirmation.js';
import { resendDocuments } from '../services/resending.js';
import { Input } from './arguments.js';

@Resolver()
export class ServicingResolver {
  @Authorized('agent')
  @Mutation(
    () => PolicyResult,
    about('Staff only: puts a policy that was issued with `awaitPayment` in force. Nothing is charged.'),
  )
  confirmPayment(
    @Ctx() context: Context,
    @Input(PolicyCommandInput) input: PolicyCommandInput,
  ): Promise<Result<Policy>> {
    return confirmPayment(context, input);
  }

  @Authorized('customer')
  @Mutation(() => PolicyResult, about("Has the provider e-mail a policy's documents to its holder again."))
  resendDocuments(
    @Ctx() context: Context,
    @Input(PolicyCommandInput) input: PolicyCommandInput,
  ): Promise<Result<Policy>> {
    return resendDocuments(context, input);
  }
}
