import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';

/** Collects what a subscription gives, until `close`. */
export function subscribe(url, token, query = 'subscription { events { id type subjectId cursor } }', variables = {}) {
  const seen = { events: [], errors: [], closeCode: undefined };
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    retryAttempts: 0,
    connectionParams: token ? { authorization: `Bearer ${token}` } : {},
  });
  client.subscribe(
    { query, variables },
    {
      next({ data, errors = [] }) {
        if (data) seen.events.push(data.events);
        seen.errors.push(...errors);
      },
      error(reason) {
        if (Array.isArray(reason)) seen.errors.push(...reason);
        else seen.closeCode = reason.code;
      },
      complete() {},
    },
  );
  return Object.assign(seen, { close: () => Promise.resolve(client.dispose()).catch(() => {}) });
}
