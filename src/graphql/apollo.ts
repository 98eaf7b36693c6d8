import { ApolloServer, type ApolloServerOptionsWithGateway } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import type { Context } from '../../services/context.js';
import type { Site } from '../site.js';
import { Admission } from './admission.js';
import { documentStore, persistedQueryStore } from './caches.js';
import { INTERNAL_ERROR, publicThrown } from './errors.js';
import { createExecutor } from './executor.js';
import { withoutStatus } from './request-errors.js';
import { landingPage } from './sandbox.js';
import { parseOptions, syntaxError } from './syntax.js';

type Options = ApolloServerOptionsWithGateway<Context>;

/** `gateway` is the one place where Apollo Server takes another executor. */
function ownExecutor({ app, schema, settings }: Site): Options['gateway'] {
  const admission = new Admission(schema, settings);
  const run = createExecutor(schema);
  return {
    onSchemaLoadOrUpdate(notify) {
      notify({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => {};
    },
    load: async () => ({
      async executor({ document, request: { operationName, variables = {} }, context: given }) {
        const context = given as Context;
        try {
          const verdict = admission.admit(document, operationName, variables);
          return 'errors' in verdict ? verdict : await run(verdict, variables, context);
        } catch (error) {
          return { errors: [publicThrown(app, context.requestId, error)] };
        }
      },
    }),
    stop: async () => {},
  };
}

/** For the errors that Apollo Server makes itself. All others are fit to be sent by now. */
function formatError({ app, settings }: Site, formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const { code, requestId } = formatted.extensions ?? {};
  if (code === 'GRAPHQL_PARSE_FAILED') return withoutStatus(syntaxError(formatted, settings)).toJSON();
  if (code !== 'INTERNAL_SERVER_ERROR' || requestId) return formatted;
  // It gives a persisted query with a wrong hash or version a status, but no code.
  if (error instanceof GraphQLError && error.extensions.http)
    return { ...formatted, extensions: { code: 'BAD_REQUEST' } };
  app.log.error({ err: error }, 'unexpected error');
  return { message: INTERNAL_ERROR, extensions: { code } };
}

/** Apollo Server puts an error's message behind a colon in its own. */
function loggerFor(log: Logger): Options['logger'] {
  const at = (level: 'debug' | 'info' | 'warn' | 'error') => (message: unknown) =>
    log[level](String(message).split(':')[0] ?? '');
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

export function createApollo(site: Site): ApolloServer<Context> {
  return new ApolloServer<Context>({
    gateway: ownExecutor(site),
    logger: loggerFor(site.app.log),
    formatError: (formatted, error) => formatError(site, formatted, error),
    parseOptions: parseOptions(site.settings),
    // `Admission` validates every document, after the limits that keep validation cheap.
    dangerouslyDisableValidation: true,
    documentStore: documentStore(),
    persistedQueries: { cache: persistedQueryStore() },
    // The schema is public: it is in the package, and a gateway reads it through `_service`.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    csrfPrevention: true,
    stopOnTerminationSignals: false,
    plugins: [
      landingPage(site.settings),
      // Each of these two wraps every field's resolver.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
}
