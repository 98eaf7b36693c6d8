// The least request for any field, from the schema alone.
import { randomUUID } from 'node:crypto';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

const SCALARS = { Int: 1, Boolean: true, Date: '2024-05-14', Decimal: '1', CountryCode: 'NL', JSON: {} };

/** `known` has values by the name of an argument or a field. They are given also where they are optional. */
function leastOf(members, known) {
  const needed = members.filter(({ name, type }) => isNonNullType(type) || name in known);
  return Object.fromEntries(needed.map(({ name, type }) => [name, known[name] ?? leastValue(type, known)]));
}

function leastValue(wrapped, known) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return [leastValue(type.ofType, known)];
  if (isEnumType(type)) return type.getValues()[0].name;
  if (!isInputObjectType(type)) return SCALARS[type.name] ?? 'text';
  const fields = Object.values(type.getFields());
  return type.isOneOf ? { [fields[0].name]: leastValue(fields[0].type, known) } : leastOf(fields, known);
}

function selectionOf(type) {
  if (isLeafType(type)) return '';
  const { id, nodes } = type.getFields?.() ?? {};
  if (nodes) return `{ nodes ${selectionOf(getNamedType(nodes.type))} pageInfo { hasNextPage endCursor } }`;
  return id ? '{ id }' : '{ __typename }';
}

export function requestFor(operation, field, known) {
  const variables = leastOf(field.args, { ...known, idempotencyKey: randomUUID() });
  const given = field.args.filter(({ name }) => name in variables || name === 'after');
  const list = (write) => (given.length > 0 ? `(${given.map(write)})` : '');
  const document = `${operation} ${list(({ name, type }) => `$${name}: ${type}`)} {
    answer: ${field.name} ${list(({ name }) => `${name}: $${name}`)} ${selectionOf(getNamedType(field.type))}
  }`;
  return { document, variables };
}
