import { Authorized, Ctx, Query, Resolver } from 'type-graphql';
import { ClaimHistory } from '../schema/claim-history.js';
import { maybe } from '../schema/describe.js';
import { loadClaimHistory } from '../services/claim-history/reading.js';
import type { Context } from '../services/context.js';
import { Id } from './arguments.js';

@Resolver()
export class ClaimHistoryResolver {
  @Authorized('agent')
  @Query(() => ClaimHistory, maybe('Staff only: a claim history that was requested earlier, until it expires.'))
  claimHistory(@Ctx() context: Context, @Id() id: string): Promise<ClaimHistory | undefined> {
    return loadClaimHistory(context, id);
  }
}
