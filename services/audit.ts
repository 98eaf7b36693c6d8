import { listAudit } from '../ledger/audit.js';
import type { AuditFilter, AuditRecord } from '../schema/audit.js';
import type { Connection, PageArgs } from '../schema/connection.js';
import { readInput } from '../schema/input/check.js';
import type { Context } from './context.js';
import { ledgerPager } from './pagers.js';
import { singlePage } from './paging.js';

export function listAuditRecords(
  { app }: Context,
  filter: AuditFilter,
  page: PageArgs,
): Promise<Connection<AuditRecord>> {
  readInput(filter);
  return singlePage(
    'audit',
    ledgerPager((after, size) => listAudit(app.ledger, filter, after, size)),
    page,
  );
}
