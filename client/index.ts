import { GraphQLClient } from 'graphql-request';
import { getSdk, type Sdk } from './generated.js';

// For `getSdk(new GraphQLClient(…))` and `instanceof ClientError`, in the version that the SDK was generated for.
export { ClientError, GraphQLClient } from 'graphql-request';
export * from './generated.js';

export interface ClientOptions {
  /** The address of `/graphql`. In a browser it may be relative to the page. */
  url: string;
  /** A function is asked before each request, so that it can renew the token. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
  /** Used instead of the global `fetch`. */
  fetch?: typeof fetch;
}

export function createClient({ url, token, fetch }: ClientOptions): Sdk {
  const address = new URL(url, globalThis.location?.href).href;
  return getSdk(new GraphQLClient(address, { fetch }), async (send) => {
    const current = typeof token === 'function' ? await token() : token;
    return send(current ? { authorization: `Bearer ${current}` } : {});
  });
}
