// The limits on a document's shape. They are checked before validation, so they know nothing of the schema.
import {
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLError,
  Kind,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Limits } from '../settings/limits.js';
import { pastLimit } from './request-errors.js';
import { tooDeep, tooManyTokens } from './syntax.js';

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  return new Map(definitions.flatMap((one) => (one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one]] : [])));
}

export function valueTooDeep({ MAX_JSON_DEPTH }: Limits, name = 'A value'): GraphQLError {
  return pastLimit(`${name} is nested more than ${MAX_JSON_DEPTH} levels deep.`, 'MAX_JSON_DEPTH');
}

function checkLiterals(document: DocumentNode, limits: Limits): void {
  let depth = 0;
  const nesting = {
    enter(): void {
      if (++depth > limits.MAX_JSON_DEPTH) throw valueTooDeep(limits);
    },
    leave(): void {
      depth--;
    },
  };
  visit(document, { ObjectValue: nesting, ListValue: nesting, ListType: nesting });
}

/**
 * Throws past a limit, and otherwise gives the number of selections. It writes every fragment out where it is spread,
 * and stops at the limit, so a document that doubles with each fragment costs no more than any other.
 */
export function measure(document: DocumentNode, limits: Limits): number {
  // Locating an error means reading all the lines above it.
  if ((document.loc?.endToken.line ?? 0) > limits.MAX_TOKENS) throw tooManyTokens(limits);
  checkLiterals(document, limits);

  const fragments = fragmentsOf(document);
  const reached = new Set<FragmentDefinitionNode>();
  const spreading = new Set<FragmentDefinitionNode>();
  let selections = 0;
  let aliases = 0;

  /** `wrapped` counts the fragments around it since the last field. */
  function walk(set: SelectionSetNode, depth: number, wrapped: number): void {
    if (depth > limits.MAX_DEPTH || wrapped > limits.MAX_DEPTH) throw tooDeep(limits);
    for (const selection of set.selections) {
      if (++selections > limits.MAX_SELECTIONS) {
        const message = `The document has more than ${limits.MAX_SELECTIONS} selections, with its fragments written out.`;
        throw pastLimit(message, 'MAX_SELECTIONS');
      }
      if (selection.kind === Kind.INLINE_FRAGMENT) walk(selection.selectionSet, depth, wrapped + 1);
      else if (selection.kind === Kind.FRAGMENT_SPREAD) spread(fragments.get(selection.name.value), depth, wrapped + 1);
      else if (selection.alias && ++aliases > limits.MAX_ALIASES)
        throw pastLimit(`The document has more than ${limits.MAX_ALIASES} aliases.`, 'MAX_ALIASES');
      else if (selection.selectionSet) walk(selection.selectionSet, depth + 1, 0);
    }
  }

  /** An unknown fragment, or one that spreads itself, is left for validation to report. */
  function spread(fragment: FragmentDefinitionNode | undefined, depth: number, wrapped: number): void {
    if (!fragment || spreading.has(fragment)) return;
    reached.add(fragment);
    spreading.add(fragment);
    walk(fragment.selectionSet, depth, wrapped);
    spreading.delete(fragment);
  }

  for (const one of document.definitions) if (one.kind === Kind.OPERATION_DEFINITION) walk(one.selectionSet, 1, 0);
  // Validation also works through the fragments that nothing uses.
  for (const one of document.definitions)
    if (one.kind === Kind.FRAGMENT_DEFINITION && !reached.has(one)) spread(one, 1, 0);
  return selections;
}
