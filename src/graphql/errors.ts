import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Failure, FailureDetails, FailureKind } from '../../schema/failures.js';
import type { App } from '../../services/app.js';
import type { Context } from '../../services/context.js';
import { failureIn } from '../../services/failures.js';

const CODES: Record<FailureKind, string> = {
  InvalidInput: 'BAD_USER_INPUT',
  Declined: 'DECLINED',
  NotFound: 'NOT_FOUND',
  NotSupported: 'NOT_SUPPORTED',
  Conflict: 'CONFLICT',
  ProviderUnavailable: 'PROVIDER_UNAVAILABLE',
  OutcomeUnknown: 'OUTCOME_UNKNOWN',
};

/** A failure where the schema has no place for one as data, such as in a query. */
export function describeFailure(failure: Failure & FailureDetails): GraphQLFormattedError {
  const { __typename, message, providerId: provider, providerCode, retryAfterSeconds } = failure;
  const fields = failure.fields?.length ? failure.fields : undefined;
  return { message, extensions: { code: CODES[__typename], provider, providerCode, retryAfterSeconds, fields } };
}

export function internalError({ log }: App, requestId: string, error: unknown): GraphQLFormattedError {
  log.error({ err: error, requestId }, 'unexpected error');
  return { message: 'An internal error occurred.', extensions: { code: 'INTERNAL_SERVER_ERROR', requestId } };
}

/** What the caller may see of an error in a field. It is always a new error: graphql-jit's are read-only. */
export function publicError({ app, requestId }: Context, error: GraphQLError): GraphQLError {
  const cause = error.originalError ?? error;
  const failure = failureIn(cause);
  const deliberate = cause instanceof GraphQLError && cause.extensions?.code !== undefined;
  const { message, extensions } = failure
    ? describeFailure(failure)
    : deliberate
      ? cause
      : internalError(app, requestId, cause);
  return Object.assign(new GraphQLError(message, { path: error.path, extensions }), { locations: error.locations });
}
