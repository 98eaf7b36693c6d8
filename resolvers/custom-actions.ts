import { Authorized, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { type CustomActionReply, CustomActionResult, RunCustomActionInput } from '../schema/custom-action.js';
import { about, maybe } from '../schema/describe.js';
import type { Result } from '../schema/failures.js';
import { Product } from '../schema/product.js';
import type { Context } from '../services/context.js';
import { customActionsOf, runCustomAction } from '../services/custom-actions.js';
import { Input } from './arguments.js';

@Resolver(() => Product)
export class CustomActionResolver {
  @Authorized('agent')
  @Mutation(
    () => CustomActionResult,
    about('Staff only: runs an action that a provider has made for this distributor.'),
  )
  runCustomAction(
    @Ctx() context: Context,
    @Input(RunCustomActionInput) input: RunCustomActionInput,
  ): Promise<Result<CustomActionReply>> {
    return runCustomAction(context, input);
  }

  @Authorized('agent')
  @FieldResolver(
    () => [String],
    maybe('Staff only: the names that `runCustomAction` takes. Null if they are not known.'),
  )
  customActions(@Ctx() context: Context, @Root() product: Product): string[] | undefined {
    return customActionsOf(context, product);
  }
}
