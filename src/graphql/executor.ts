import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLSchema,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../services/context.js';
import { publicError } from './errors.js';

export interface Execution {
  document: DocumentNode;
  operation: OperationDefinitionNode;
  /** Tells documents apart. */
  hash: string;
  variables: Record<string, unknown>;
  context: Context;
}

function isIntrospection({ selectionSet }: OperationDefinitionNode): boolean {
  return selectionSet.selections.some((one) => one.kind === Kind.FIELD && /^__(schema|type)$/.test(one.name.value));
}

/** graphql-jit demands a non-null variable even where it has a default. */
function withDefaults(
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Execution['variables'],
): Execution['variables'] {
  const defaults = variableDefinitions.flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
  );
  return defaults.length > 0 ? { ...Object.fromEntries(defaults), ...given } : given;
}

/**
 * Queries run on graphql-jit. Mutations do not: it shares a literal argument between executions, and inputs are
 * cleaned in place. Introspection takes longer to compile than to run.
 */
export function createExecutor(schema: GraphQLSchema): (execution: Execution) => Promise<ExecutionResult> {
  const compiled = new LRUCache<string, CompiledQuery>({ max: 300 });

  function compile({ document, operation, hash }: Execution): CompiledQuery | undefined {
    if (operation.operation !== 'query' || isIntrospection(operation)) return undefined;
    const key = `${hash} ${operation.name?.value}`;
    const known = compiled.get(key);
    if (known) return known;
    const query = compileQuery(schema, document, operation.name?.value);
    if (!isCompiledQuery(query)) return undefined;
    compiled.set(key, query);
    return query;
  }

  return async (execution) => {
    const { document, operation, variables, context } = execution;
    // graphql-jit would report bad variables as an internal error.
    const { errors: faults } = getVariableValues(schema, operation.variableDefinitions ?? [], variables, {
      maxErrors: 20,
    });
    if (faults) {
      const extensions = { code: 'BAD_USER_INPUT', http: { status: 400 } };
      return { errors: faults.map(({ message, nodes }) => new GraphQLError(message, { nodes, extensions })) };
    }
    const query = compile(execution);
    const operationName = operation.name?.value;
    const result = await (query
      ? query.query(undefined, context, withDefaults(operation, variables))
      : execute({ schema, document, operationName, variableValues: variables, contextValue: context }));
    return result.errors ? { ...result, errors: result.errors.map((error) => publicError(context, error)) } : result;
  };
}
