import { Authorized, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Connection, PageArgs } from '../schema/connection.js';
import { Contribution, ContributionConnection, ContributionResult } from '../schema/contribution.js';
import { about, maybe } from '../schema/describe.js';
import { Document } from '../schema/document.js';
import type { Result } from '../schema/failures.js';
import { ContributionFilter } from '../schema/input/filters.js';
import { RecordPaymentInput } from '../schema/input/payment.js';
import { Policy } from '../schema/policy.js';
import { contributions } from '../services/children.js';
import type { Context } from '../services/context.js';
import { documentsOf } from '../services/documents.js';
import { recordPayment } from '../services/payments.js';
import { policyOf } from '../services/policies.js';
import { Filter, Id, Input, Page } from './arguments.js';

@Resolver(() => Contribution)
export class ContributionResolver {
  @Authorized('customer')
  @Query(() => ContributionConnection, about("The contributions on the caller's policies; for staff, all."))
  contributions(
    @Ctx() context: Context,
    @Filter(ContributionFilter) filter: ContributionFilter | null,
    @Page() page: PageArgs,
  ): Promise<Connection<Contribution>> {
    return contributions.list(context, filter ?? {}, page);
  }

  @Authorized('customer')
  @Query(() => Contribution, maybe("One contribution. Another customer's looks absent."))
  contribution(@Ctx() context: Context, @Id() id: string): Promise<Contribution | undefined> {
    return contributions.load(context, id);
  }

  @Authorized('agent')
  @Mutation(() => ContributionResult, about('Staff only: tells the provider about a payment.'))
  recordPayment(
    @Ctx() context: Context,
    @Input(RecordPaymentInput) input: RecordPaymentInput,
  ): Promise<Result<Contribution>> {
    return recordPayment(context, input);
  }

  @FieldResolver(() => Policy, maybe('The policy that it belongs to.'))
  policy(@Ctx() context: Context, @Root() contribution: Contribution): Promise<Policy | undefined> {
    return policyOf(context, contribution);
  }

  @FieldResolver(() => [Document], maybe('Its documents.'))
  documents(@Ctx() context: Context, @Root() contribution: Contribution): Promise<Document[]> {
    return documentsOf(context, contribution);
  }
}
