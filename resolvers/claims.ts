import { Authorized, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Claim, ClaimConnection } from '../schema/claim.js';
import type { Connection, PageArgs } from '../schema/connection.js';
import { about, maybe } from '../schema/describe.js';
import { Document } from '../schema/document.js';
import { ClaimFilter } from '../schema/input/filters.js';
import { Policy } from '../schema/policy.js';
import { claims } from '../services/children.js';
import type { Context } from '../services/context.js';
import { documentsOf } from '../services/documents.js';
import { policyOf } from '../services/policies.js';
import { Filter, Id, Page } from './arguments.js';

@Resolver(() => Claim)
export class ClaimResolver {
  @Authorized('customer')
  @Query(() => ClaimConnection, about("The claims on the caller's policies; for staff, all."))
  claims(
    @Ctx() context: Context,
    @Filter(ClaimFilter) filter: ClaimFilter | null,
    @Page() page: PageArgs,
  ): Promise<Connection<Claim>> {
    return claims.list(context, filter ?? {}, page);
  }

  @Authorized('customer')
  @Query(() => Claim, maybe("One claim. Another customer's looks absent."))
  claim(@Ctx() context: Context, @Id() id: string): Promise<Claim | undefined> {
    return claims.load(context, id);
  }

  @FieldResolver(() => Policy, maybe('The policy that it belongs to.'))
  policy(@Ctx() context: Context, @Root() claim: Claim): Promise<Policy | undefined> {
    return policyOf(context, claim);
  }

  @FieldResolver(() => [Document], maybe('Its documents.'))
  documents(@Ctx() context: Context, @Root() claim: Claim): Promise<Document[]> {
    return documentsOf(context, claim);
  }
}
