import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { Day, Instant } from './calendar.js';
import { connectionOf } from './connection.js';
import { PaymentStatus } from './contribution.js';
import { about, maybe } from './describe.js';
import { resultOf } from './failures.js';
import { CommandInput } from './input/common.js';
import { RecordFilter } from './input/filters.js';
import { PaymentStep } from './input/payment.js';
import { Money } from './money.js';
import { ProviderRecord } from './provider.js';
import { DateScalar, DateTimeScalar } from './scalars.js';

@ObjectType(about('Money that is owed on a claim.'))
export class Payable extends ProviderRecord {
  claimId?: string;
  @Field(() => ID, about('Opaque, and unique across providers.')) id!: string;
  @Field(() => Money, about('What is owed.')) amount!: Money;
  @Field(() => PaymentStatus, about('Whether it has been paid out.')) status!: PaymentStatus;
  @Field(() => String, maybe("The provider's own word for the status.")) providerStatus?: string;
  @Field(() => DateScalar, maybe('The first day that it is for.')) periodStart?: Day;
  @Field(() => DateScalar, maybe('The last day that it is for.')) periodEnd?: Day;
  @Field(() => DateTimeScalar, maybe('When it was made.')) createdAt?: Instant;
}

@InputType(about('Narrows a list of payables.'))
export class PayableFilter extends RecordFilter {}

@InputType(about('News of a payout, for the provider. Nothing is paid.'))
export class RecordPayoutInput extends CommandInput {
  @Field(() => ID, about('The payable.')) payableId!: string;
  @Field(() => PaymentStep, about('What happened.')) step!: PaymentStep;
}

export const PayableConnection = connectionOf(Payable);
export const PayableResult = resultOf('PayableResult', Payable);
