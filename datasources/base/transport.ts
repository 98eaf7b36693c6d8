import type { Readable } from 'node:stream';
import type { Dispatcher } from 'undici';
import { Reply } from './reply.js';

export interface HttpRequest {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body?: string | Buffer | Readable;
}

export function isStream(body: HttpRequest['body']): body is Readable {
  return typeof body === 'object' && !Buffer.isBuffer(body);
}

export type TransportReason = 'unreachable' | 'timeout' | 'broken' | 'oversize' | 'busy' | 'paused';

export class TransportError extends Error {
  constructor(
    readonly reason: TransportReason,
    /** Whether any of the request was written to a connection. If not, it cannot have arrived. */
    readonly sent: boolean,
  ) {
    super(reason);
  }
}

/** One request and its whole reply. It follows no redirect, and unlike `fetch` it lets a GET carry a body. */
export function exchange(
  dispatcher: Dispatcher,
  { url, method, headers, body }: HttpRequest,
  { timeoutMs, maxBytes }: { timeoutMs: number; maxBytes: number },
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    let started: Dispatcher.DispatchController | undefined;
    let failure: TransportError | undefined;
    let head: Pick<Reply, 'status' | 'headers'> = { status: 0, headers: {} };
    const chunks: Buffer[] = [];
    let size = 0;

    const fail = (reason: TransportReason): void => {
      if (failure) return;
      clearTimeout(timer);
      failure = new TransportError(reason, started !== undefined);
      reject(failure);
      started?.abort(failure);
    };
    const timer = setTimeout(fail, timeoutMs, 'timeout');

    dispatcher.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method, headers, body, idempotent: false },
      {
        onRequestStart(controller) {
          // We have reported it as not sent, so a connection that opens late must not send it.
          if (failure) controller.abort(failure);
          else started = controller;
        },
        onResponseStart(_controller, status, received) {
          head = { status, headers: received };
        },
        onResponseData(_controller, chunk) {
          size += chunk.length;
          if (size > maxBytes) fail('oversize');
          else chunks.push(chunk);
        },
        onResponseEnd() {
          clearTimeout(timer);
          const parts = chunks.splice(0);
          resolve(
            new Reply(
              head.status,
              head.headers,
              parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts, size),
            ),
          );
        },
        onResponseError: () => fail(started ? 'broken' : 'unreachable'),
      },
    );
  });
}
