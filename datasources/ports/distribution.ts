// What a platform for distributors offers beyond selling: claims, payouts, user accounts and actions of its own.
import type { Claim } from '../../schema/claim.js';
import type { CustomActionReply, RunCustomActionInput } from '../../schema/custom-action.js';
import type { AmendClaimInput, CancelClaimInput, SubmitClaimInput } from '../../schema/input/claim-changes.js';
import type { CreateUserInput, ProviderUserFilter, SyncUserInput, UpdateUserInput } from '../../schema/input/user.js';
import type { Payable, PayableFilter, RecordPayoutInput } from '../../schema/payable.js';
import type { Policy } from '../../schema/policy.js';
import type { Product } from '../../schema/product.js';
import type { Answer } from '../../schema/question.js';
import type { Quote } from '../../schema/quote.js';
import type { PaymentTransaction } from '../../schema/transaction.js';
import type { PortalAccess, ProviderUser } from '../../schema/user.js';
import type { Pager } from './reading.js';
import type { PolicyChange } from './servicing.js';
import type { Write } from './write.js';

export interface ClaimChange<Input> {
  claim: Claim;
  input: Input;
}

/** Gives the claim as it stands afterwards. */
export type ClaimWrite<Input, Plan = unknown> = Write<ClaimChange<Input>, Claim, Plan>;

export interface Payout {
  payable: Payable;
  input: RecordPayoutInput;
}

export interface PayableReader {
  get(id: string): Promise<Payable | undefined>;
  list(filter: PayableFilter): Pager<Payable>;
  ofClaim(claim: Claim): Promise<Payable[]>;
}

export interface UserReader {
  get(id: string): Promise<ProviderUser | undefined>;
  list(filter: ProviderUserFilter): Pager<ProviderUser>;
  ofPolicy(policy: Policy): Promise<ProviderUser | undefined>;
  policies(user: ProviderUser): Promise<Policy[]>;
  quotes(user: ProviderUser): Promise<Quote[]>;
}

export interface DistributionPorts {
  claimAnswers?(claim: Claim): Promise<Answer[] | undefined>;
  submitClaim?: Write<PolicyChange<SubmitClaimInput>, Claim>;
  amendClaim?: ClaimWrite<AmendClaimInput>;
  cancelClaim?: ClaimWrite<CancelClaimInput>;

  payables?: PayableReader;
  recordPayout?: Write<Payout, Payable>;
  /** By the id of a contribution or a payable. Oldest first. */
  transactions?(paymentId: string): Promise<PaymentTransaction[]>;

  users?: UserReader;
  createUser?: Write<{ input: CreateUserInput }, ProviderUser>;
  updateUser?: Write<{ input: UpdateUserInput }, ProviderUser>;
  syncUser?: Write<{ input: SyncUserInput }, PortalAccess>;

  /** Undefined if their names are not known. */
  customActions?(product: Product): string[] | undefined;
  runCustomAction?: Write<{ input: RunCustomActionInput }, CustomActionReply>;
}
