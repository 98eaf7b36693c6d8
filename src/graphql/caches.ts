// Callers choose what goes into these caches, so each is bounded by the memory that it holds, not by its entries.
import type { ApolloServerOptions, BaseContext } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';

type Store = NonNullable<ApolloServerOptions<BaseContext>['documentStore']>;

const MIB = 2 ** 20;
export const CACHE_BYTES = { documents: 32 * MIB, compiled: 48 * MIB, persisted: 16 * MIB };

const BYTES_PER_ENTRY = 2000;
const BYTES_PER_TOKEN = 600;

function bytesOfText(text: string): number {
  return BYTES_PER_ENTRY + 2 * text.length;
}

/** An estimate, from above: a parsed document keeps its text, its tokens and comments, and a node or two per token. */
export function bytesOfDocument({ loc }: DocumentNode): number {
  let bytes = bytesOfText(loc?.source.body ?? '');
  for (let token = loc?.startToken ?? null; token; token = token.next) bytes += BYTES_PER_TOKEN;
  return bytes;
}

function boundedStore<Value extends NonNullable<unknown>>(maxSize: number, sizeCalculation: (value: Value) => number) {
  const entries = new LRUCache<string, Value>({ maxSize, sizeCalculation });
  return {
    get: async (key: string) => entries.get(key),
    set: async (key: string, value: Value) => void entries.set(key, value),
    delete: async (key: string) => entries.delete(key),
  };
}

export function documentStore(): Store {
  return boundedStore(CACHE_BYTES.documents, bytesOfDocument);
}

export function persistedQueryStore(): ReturnType<typeof boundedStore<string>> {
  return boundedStore(CACHE_BYTES.persisted, bytesOfText);
}
