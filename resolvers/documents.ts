import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { about } from '../schema/describe.js';
import { Document } from '../schema/document.js';
import type { Context } from '../services/context.js';
import { urlOf } from '../services/documents.js';

@Resolver(() => Document)
export class DocumentResolver {
  @FieldResolver(() => String, about('Where to download it. Send your token too, unless it is `external`.'))
  url(@Ctx() context: Context, @Root() document: Document): string {
    return urlOf(context, document);
  }

  @FieldResolver(() => Boolean, about("True if `url` is on the provider's site. Never send your token there."))
  external(@Root() { externalUrl }: Document): boolean {
    return externalUrl !== undefined;
  }
}
