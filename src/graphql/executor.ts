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

/** Runs an operation on graphql-jit where that is safe and pays, and otherwise on graphql-js. */
export function createExecutor(schema: GraphQLSchema, plainRuns: number): Executor {
  const compile = createCompiler(schema, plainRuns);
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
