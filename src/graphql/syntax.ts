// The limits that hold while a document is parsed.
import type { GraphQLError, GraphQLFormattedError, ParseOptions } from 'graphql';
import type { Limits } from '../settings/limits.js';
import { pastLimit, requestError, withoutValues } from './request-errors.js';

export function parseOptions({ MAX_DOCUMENT_LENGTH, MAX_TOKENS }: Limits): ParseOptions {
  return { maxSourceLength: MAX_DOCUMENT_LENGTH, maxLexicalTokens: MAX_TOKENS, maxComments: MAX_TOKENS };
}

export function tooManyTokens({ MAX_TOKENS }: Limits): GraphQLError {
  return pastLimit(`The document has more than ${MAX_TOKENS} tokens, comments or lines.`, 'MAX_TOKENS');
}

export function tooDeep({ MAX_DEPTH }: Limits): GraphQLError {
  return pastLimit(`The document is nested more than ${MAX_DEPTH} levels deep.`, 'MAX_DEPTH');
}

/** The parser tells its limits from faults of syntax by its words alone. */
export function syntaxError({ message, locations }: GraphQLFormattedError, limits: Limits): GraphQLError {
  if (message.startsWith('Syntax Error: Document contains more')) return tooManyTokens(limits);
  if (message.startsWith('Syntax Error: Source contains more'))
    return pastLimit(`The document has more than ${limits.MAX_DOCUMENT_LENGTH} characters.`, 'MAX_DOCUMENT_LENGTH');
  // It is recursive, and all else that it throws is a stack overflow.
  if (!message.startsWith('Syntax Error')) return tooDeep(limits);
  return requestError('GRAPHQL_PARSE_FAILED', withoutValues(message), locations);
}
