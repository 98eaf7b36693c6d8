import 'reflect-metadata';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { printSchemaWithDirectives } from '@graphql-tools/utils';
import { assertObjectType, type GraphQLSchema, isAbstractType, lexicographicSortSchema, parse } from 'graphql';
import { buildSchema, createResolversMap, getMetadataStorage, type NonEmptyArray } from 'type-graphql';
import type { Role } from '../../schema/caller.js';
import { FAILURE_TYPES } from '../../schema/failures.js';
import { demandRole } from '../../schema/refusals.js';
import type { Context } from '../../services/context.js';
import { exportsIn } from '../discover.js';
import { directResolvers } from './direct-calls.js';
import { resolveEntities } from './entities.js';

export interface Subgraph {
  schema: GraphQLSchema;
  sdl: string;
}

const LINK = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable"])';

// Federation 2.14 does not know this directive of GraphQL's own. Composition drops it; we still enforce it.
const ONE_OF = '"""Exactly one field must be given."""\ndirective @oneOf on INPUT_OBJECT';

// type-graphql has no place for these.
const ROOTS = {
  Query: 'Reads. A record that the caller may not see looks absent.',
  Mutation: 'Actions. Each gives its result or a `Failure`; one with an `idempotencyKey` is safe to repeat.',
  Subscription: 'Live updates, over graphql-ws at the same URL.',
};

let built: Promise<Subgraph> | undefined;

export function buildSubgraph(): Promise<Subgraph> {
  built ??= build();
  return built;
}

async function build(): Promise<Subgraph> {
  const found = await exportsIn(new URL('../../resolvers/', import.meta.url));
  const resolvers = found.filter((value) => typeof value === 'function' && value.name.endsWith('Resolver'));

  // A plain field needs no resolver, and graphql-jit then reads it inline. One that is guarded keeps its own.
  const { fields, authorizedFields } = getMetadataStorage();
  for (const field of fields) {
    field.simple = !authorizedFields.some(
      ({ target, fieldName }) => target === field.target && fieldName === field.name,
    );
  }
  const base = await buildSchema({
    resolvers: resolvers as NonEmptyArray<new () => object>,
    orphanedTypes: [...FAILURE_TYPES],
    // Services run class-validator themselves, so that its faults and a provider's come in one list.
    validate: false,
    authChecker: ({ context }: { context: Context }, [role]: Role[]) =>
      Boolean(demandRole(context.caller, role ?? 'admin')),
    // Subscriptions bring their own iterators.
    pubSub: { publish() {}, subscribe: () => ({}) as AsyncIterable<unknown> },
  });

  for (const [name, description] of Object.entries(ROOTS))
    assertObjectType(base.getType(name)).description = description;

  const map = createResolversMap(base) as Record<string, Record<string, unknown>>;
  for (const type of Object.values(base.getTypeMap())) {
    const resolversOfType = map[type.name];
    if (!resolversOfType) continue;
    Object.assign(resolversOfType, directResolvers(type.name));
    // Records are plain objects, not instances; and graphql-jit needs the answer at once.
    delete resolversOfType.__isTypeOf;
    if (isAbstractType(type)) {
      const success = base.getPossibleTypes(type)[0]?.name;
      resolversOfType.__resolveType = ({ __typename }: { __typename?: string }) => __typename ?? success;
    }
  }

  const sdl = `${LINK}\n\n${ONE_OF}\n\n${printSchemaWithDirectives(lexicographicSortSchema(base))}\n`;
  const schema = buildSubgraphSchema({ typeDefs: parse(sdl), resolvers: map as never });
  const entities = schema.getQueryType()?.getFields()._entities;
  if (entities) entities.resolve = resolveEntities;
  return { sdl, schema };
}
