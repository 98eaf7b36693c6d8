import { Authorized, Ctx, Query, Resolver } from 'type-graphql';
import { AuditFilter, type AuditRecord, AuditRecordConnection } from '../schema/audit.js';
import type { Connection, PageArgs } from '../schema/connection.js';
import { about } from '../schema/describe.js';
import { listAuditRecords } from '../services/audit.js';
import type { Context } from '../services/context.js';
import { Filter, Page } from './arguments.js';

@Resolver()
export class AuditResolver {
  @Authorized('admin')
  @Query(() => AuditRecordConnection, about('Admins only: the audit trail, newest first.'))
  auditRecords(
    @Ctx() context: Context,
    @Filter(AuditFilter) filter: AuditFilter | null,
    @Page() page: PageArgs,
  ): Promise<Connection<AuditRecord>> {
    return listAuditRecords(context, filter ?? {}, page);
  }
}
