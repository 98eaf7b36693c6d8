import type { InsuredItem } from '../schema/cover.js';
import type { Document } from '../schema/document.js';
import type { Context } from './context.js';
import { documentsOf } from './documents.js';
import { loadSubject } from './subjects.js';

export async function documentsOfItem(context: Context, { id }: InsuredItem): Promise<Document[]> {
  const item = id === undefined ? undefined : await loadSubject(context, id);
  return item ? documentsOf(context, item) : [];
}
