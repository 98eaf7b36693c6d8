// graphql-jit answers some operations differently from graphql-js. Those are not compiled.
import { type ASTNode, type DocumentNode, type GraphQLSchema, visit } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Admitted } from './admission.js';
import { bytesOfDocument, CACHE_BYTES } from './caches.js';

/** Compiling a larger document would hold up every other request. */
const MAX_SELECTIONS = 500;
/** An estimate. A plain field takes less, and a field of an interface more, since it is compiled for each type. */
const BYTES_PER_SELECTION = 8000;
const NEVER = Number.POSITIVE_INFINITY;

function holdsVariable(literal: ASTNode): boolean {
  let found = false;
  visit(literal, {
    Variable() {
      found = true;
    },
  });
  return found;
}

function suitsJit(document: DocumentNode): boolean {
  let suits = true;
  const unless = (fault: boolean): void => {
    suits &&= !fault;
  };
  visit(document, {
    // It keeps aliases and variables in plain objects, where `__proto__` and `constructor` are taken. It writes an
    // alias into the code of everything below it. Introspection takes longer to compile than to run.
    Name: ({ value }) => unless(value in Object.prototype || value.length > 64 || /^__(schema|type)$/.test(value)),
    // A fragment that is skipped in one place is skipped wherever else it is spread.
    FragmentSpread: ({ directives }) => unless(Boolean(directives?.length)),
    InlineFragment: ({ directives }) => unless(Boolean(directives?.length)),
    Field: ({ directives, selectionSet }) => unless(Boolean(directives?.length && selectionSet)),
    // Within a literal, an absent variable becomes null; within JSON or a representation, any variable is lost.
    Argument: ({ value }) => unless(value.kind !== 'Variable' && holdsVariable(value)),
  });
  return suits;
}

/**
 * Gives a query's compiled form once it has run `plainRuns` times: many documents are sent only once. Mutations are
 * never compiled, since it shares a literal argument between executions, and inputs are cleaned in place.
 */
export function createCompiler(
  schema: GraphQLSchema,
  plainRuns: number,
): (admitted: Admitted) => CompiledQuery | undefined {
  const compiled = new LRUCache<object, CompiledQuery>({ maxSize: CACHE_BYTES.compiled });
  const runsLeft = new WeakMap<object, number>();

  return ({ document, operation, selections }) => {
    if (operation.operation !== 'query' || selections > MAX_SELECTIONS) return undefined;
    const known = compiled.get(operation);
    if (known) return known;
    const left = runsLeft.get(operation) ?? (suitsJit(document) ? plainRuns : NEVER);
    if (left > 0) return void runsLeft.set(operation, left - 1);
    const query = compileQuery(schema, document, operation.name?.value);
    if (!isCompiledQuery(query)) return void runsLeft.set(operation, NEVER);
    compiled.set(operation, query, { size: bytesOfDocument(document) + selections * BYTES_PER_SELECTION });
    return query;
  };
}
