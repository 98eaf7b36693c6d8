// Top-level errors: the request itself is not allowed. What a frontend must handle is a `Failure` instead.
import { GraphQLError } from 'graphql';
import { type Caller, holdsRole, type Role } from './caller.js';

export function demandRole(caller: Caller | null, role: Role): Caller {
  if (!caller) {
    throw new GraphQLError(`This needs a token with the ${role} role.`, { extensions: { code: 'UNAUTHENTICATED' } });
  }
  if (!holdsRole(caller, role)) {
    throw new GraphQLError(`This needs the ${role} role.`, { extensions: { code: 'FORBIDDEN' } });
  }
  return caller;
}

/** `limit` is the name of the setting. */
export function limitExceeded(message: string, limit: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', limit } });
}
