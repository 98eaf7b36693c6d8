import {
  coerceInputValue,
  type GraphQLError,
  type GraphQLInputType,
  type GraphQLSchema,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
} from 'graphql';
import type { Limits } from '../settings/limits.js';
import { invalidValue, MAX_ERRORS, pastLimit, requestError } from './request-errors.js';
import { valueTooDeep } from './shape.js';

export type Variables = Record<string, unknown>;

/** Throws past a limit. It comes first, because everything that reads a value later is recursive. */
function checkSize(variables: Variables, limits: Limits): void {
  let values = 0;
  function walk(container: object, depth: number): void {
    if (depth > limits.MAX_JSON_DEPTH) throw valueTooDeep(limits, 'A variable');
    for (const value of Object.values(container)) {
      if (++values > limits.MAX_JSON_VALUES)
        throw pastLimit(`The variables hold more than ${limits.MAX_JSON_VALUES} values.`, 'MAX_JSON_VALUES');
      if (typeof value === 'object' && value !== null) walk(value, depth + 1);
    }
  }
  walk(variables, 0);
}

/** For a valid document. It does the work of `getVariableValues`, whose errors quote the whole value. */
export function variableReader(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  limits: Limits,
): (given: Variables) => { coerced: Variables; errors: GraphQLError[] } {
  const definitions = variableDefinitions.map(({ variable, type, defaultValue, loc }) => ({
    name: variable.name.value,
    type: typeFromAST(schema, type) as GraphQLInputType,
    defaultValue,
    locations: loc && [{ line: loc.startToken.line, column: loc.startToken.column }],
  }));
  return (given) => {
    checkSize(given, limits);
    const coerced: Variables = Object.create(null);
    const errors: GraphQLError[] = [];
    for (const { name, type, defaultValue, locations } of definitions) {
      const report = (message: string): void => {
        if (errors.length < MAX_ERRORS) errors.push(requestError('BAD_USER_INPUT', message, locations));
      };
      if (Object.hasOwn(given, name)) {
        coerced[name] = coerceInputValue(given[name], type, (path, _value, { message }) =>
          report(invalidValue([`$${name}`, ...path], message)),
        );
      } else if (defaultValue) coerced[name] = valueFromAST(defaultValue, type);
      else if (isNonNullType(type)) report(`Variable "$${name}" of required type "${type}" was not provided.`);
    }
    return { coerced, errors };
  };
}
