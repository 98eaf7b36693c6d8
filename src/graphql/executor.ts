import {
  type ExecutionResult,
  execute,
  type GraphQLSchema,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql';
import type { Context } from '../../services/context.js';
import type { Admitted } from './admission.js';
import { createCompiler } from './compiler.js';
import { publicError } from './errors.js';
import type { Variables } from './variables.js';

type Executor = (admitted: Admitted, variables: Variables, context: Context) => Promise<ExecutionResult>;

/** graphql-jit demands a non-null variable even where it has a default. */
function withDefaults({ variableDefinitions = [] }: OperationDefinitionNode, given: Variables): Variables {
  const defaults = variableDefinitions.flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
  );
  return defaults.length > 0 ? { ...Object.fromEntries(defaults), ...given } : given;
}

const mended = new WeakSet<GraphQLSchema>();

/**
 * For a rejected promise in a list, graphql-jit adds a null at the end, and a gateway then refuses the whole answer.
 * An error given as a value stays in its place.
 */
function keepEntitiesInPlace(schema: GraphQLSchema): void {
  const field = schema.getQueryType()?.getFields()._entities;
  const resolve = field?.resolve;
  if (!field || !resolve || mended.has(schema)) return;
  mended.add(schema);
  const asValue = (cause: unknown): Error => (cause instanceof Error ? cause : new Error('not loaded', { cause }));
  field.resolve = (...args) => (resolve(...args) as Promise<unknown>[]).map((entity) => entity.catch(asValue));
}

/** Runs an operation on graphql-jit where that is safe and pays, and otherwise on graphql-js. */
export function createExecutor(schema: GraphQLSchema): Executor {
  keepEntitiesInPlace(schema);
  const compile = createCompiler(schema);
  return async (admitted, variables, context) => {
    const { document, operation } = admitted;
    const query = compile(admitted);
    const operationName = operation.name?.value;
    const result = await (query
      ? query.query(undefined, context, withDefaults(operation, variables))
      : execute({ schema, document, operationName, variableValues: variables, contextValue: context }));
    return result.errors ? { ...result, errors: result.errors.map((error) => publicError(context, error)) } : result;
  };
}
