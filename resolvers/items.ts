import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { InsuredItem } from '../schema/cover.js';
import { maybe } from '../schema/describe.js';
import { Document } from '../schema/document.js';
import type { Context } from '../services/context.js';
import { documentsOfItem } from '../services/items.js';

@Resolver(() => InsuredItem)
export class InsuredItemResolver {
  @FieldResolver(() => [Document], maybe('Its photos, receipts and other documents.'))
  documents(@Ctx() context: Context, @Root() item: InsuredItem): Promise<Document[]> {
    return documentsOfItem(context, item);
  }
}
