import { GraphQLClient } from 'graphql-request';
import { getSdk, type Sdk } from './generated.js';

export * from './generated.js';

export interface ClientOptions {
  /** The address of `/graphql`. */
  url: string;
  /** A function is asked before each request, so that it can renew the token. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
}

export function createClient({ url, token }: ClientOptions): Sdk {
  return getSdk(new GraphQLClient(url), async (send) => {
    const current = typeof token === 'function' ? await token() : token;
    return send(current ? { authorization: `Bearer ${current}` } : {});
  });
}
