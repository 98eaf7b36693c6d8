import { GraphQLError } from 'graphql';
import { asError } from '../../datasources/base/errors.js';
import { ENTITIES } from '../../resolvers/entities.js';
import { demandRole } from '../../schema/refusals.js';
import type { Context } from '../../services/context.js';

async function resolveReference(context: Context, reference: unknown, index: number): Promise<object | null> {
  const { __typename, id }: { __typename?: unknown; id?: unknown } = Object(reference);
  const entity = typeof __typename === 'string' && Object.hasOwn(ENTITIES, __typename) && ENTITIES[__typename];
  if (!entity) {
    const message = `representations.${index}.__typename must be one of ${Object.keys(ENTITIES).join(', ')}.`;
    throw new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
  }
  if (entity.role) demandRole(context.caller, entity.role);
  const record = typeof id === 'string' ? await entity.load(context, id) : undefined;
  return record ? { ...record, __typename } : null;
}

/**
 * `Query._entities`. The subgraph library's own resolver takes a reference to any type as that record itself, and
 * fails the whole list for one bad entry. The loads start together, so that loaders batch them.
 */
export function resolveEntities(
  _root: unknown,
  { representations }: { representations: unknown[] },
  context: Context,
): Promise<object | null>[] {
  // For a rejected promise in a list, graphql-jit adds a null at the end, and a gateway then refuses the whole answer.
  return representations.map((reference, index) => resolveReference(context, reference, index).catch(asError));
}
