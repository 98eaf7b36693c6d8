import type { HttpResponse } from './transport.js';

/** A provider's reply, read without trusting its content type. */
export interface Reply extends HttpResponse {
  ok: boolean;
  /** Undefined when the body is empty or not JSON. */
  json: unknown;
  text: string;
}

export function toReply(response: HttpResponse): Reply {
  const text = response.bytes.toString().replace(/^\ufeff/, '');
  return { ...response, ok: response.status >= 200 && response.status < 300, text, json: parseJson(text) };
}

export function parseJson(text: string): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function retryAfterSeconds({ headers }: Reply): number | undefined {
  const value = String(headers['retry-after'] ?? '');
  const seconds = /^\d+$/.test(value) ? Number(value) : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.min(Math.max(seconds, 0), 86_400);
}
