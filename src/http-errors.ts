// Routes beside /graphql answer a fault in GraphQL's form too, so that a client reads errors one way.
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import type { Failure, FailureKind, OutcomeUnknown } from '../schema/failures.js';
import type { App } from '../services/app.js';
import { failureIn } from '../services/failures.js';
import { describeFailure, internalError } from './graphql/errors.js';

const FAILURE_STATUSES: Record<FailureKind, number> = {
  InvalidInput: 400,
  Declined: 422,
  NotFound: 404,
  NotSupported: 422,
  Conflict: 409,
  ProviderUnavailable: 503,
  OutcomeUnknown: 504,
};

const CODE_STATUSES: Record<string, number> = { UNAUTHENTICATED: 401, FORBIDDEN: 403 };

export function sendFailure(reply: FastifyReply, failure: Failure): FastifyReply {
  const { message, extensions } = describeFailure(failure);
  const commandId = (failure as Partial<OutcomeUnknown>).command?.id;
  return reply
    .code(FAILURE_STATUSES[failure.__typename])
    .send({ errors: [{ message, extensions: { ...extensions, commandId } }] });
}

export function sendError(app: App, error: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const failure = failureIn(error);
  if (failure) return sendFailure(reply, failure);
  if (error instanceof GraphQLError) {
    const { http, ...extensions } = error.extensions as { http?: { status: number }; code: string };
    return reply
      .code(http?.status ?? CODE_STATUSES[extensions.code] ?? 400)
      .send({ errors: [{ message: error.message, extensions }] });
  }
  const { statusCode = 500, code, message } = error as FastifyError;
  if (statusCode >= 500) return reply.code(500).send({ errors: [internalError(app, request.id, error)] });
  // Only fastify's own messages are known not to quote the request.
  const text = code?.startsWith('FST_') ? message : 'The request cannot be read.';
  return reply.code(statusCode).send({ errors: [{ message: text, extensions: { code: 'BAD_REQUEST' } }] });
}
