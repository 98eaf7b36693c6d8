import type { z } from 'zod';
import { Refusal, type SimReply } from '../kit/simulation.js';

export function success(data: unknown): SimReply {
  return { json: { error: false, status: 200, data } };
}

export function failure(status: number, message: string, data?: unknown): SimReply {
  return { status, json: { error: true, status, message, data } };
}

export function invalid(sentences: Record<string, string[]>): Refusal {
  return new Refusal(failure(400, 'VALIDATION_ERROR', sentences));
}

/** `within` is where the value lies in the request. */
export function read<Body>(shape: z.ZodType<Body>, value: unknown, ...within: string[]): Body {
  const { data, error } = shape.safeParse(value);
  if (!error) return data;
  const sentences: Record<string, string[]> = {};
  for (const { path, message } of error.issues) {
    const field = [...within, ...path].join('.');
    sentences[field] = [...(sentences[field] ?? []), message];
  }
  throw invalid(sentences);
}
