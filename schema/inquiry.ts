import { Field, ObjectType } from 'type-graphql';
import { about, maybe } from './describe.js';
import { Party } from './party.js';
import { JsonScalar } from './scalars.js';

@ObjectType(about("What staff need to ask a provider about a command. Quote the command's id as our reference."))
export class Inquiry {
  @Field(() => Boolean, about('True if the provider is being asked by itself. If false, only staff can settle it.'))
  automatic!: boolean;
  @Field(() => String, maybe("The provider's number for the quote or policy, where it has one.")) number?: string;
  @Field(() => Party, maybe('Whom it is for.')) holder?: Party;
  @Field(() => JsonScalar, maybe('What the caller asked for.')) request?: unknown;
  @Field(() => JsonScalar, maybe("The provider's yes, if it came but could not be recorded.")) unrecorded?: unknown;
}
