import { ApolloServer, type ApolloServerOptionsWithGateway } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError } from 'graphql';
import type { Context } from '../../services/context.js';
import type { Site } from '../site.js';
import { createExecutor } from './executor.js';
import { landingPage } from './sandbox.js';

/** `gateway` is the one place where Apollo Server takes another executor. */
function ownExecutor({ schema }: Site): ApolloServerOptionsWithGateway<Context>['gateway'] {
  const run = createExecutor(schema);
  return {
    onSchemaLoadOrUpdate(notify) {
      notify({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => {};
    },
    load: async () => ({
      executor: async ({ document, operation, queryHash, request, context }) => {
        if (!operation) {
          const extensions = { code: 'OPERATION_RESOLUTION_FAILURE', http: { status: 400 } };
          return {
            errors: [new GraphQLError('`operationName` must name one operation of the document.', { extensions })],
          };
        }
        return run({
          document,
          operation,
          hash: queryHash,
          variables: request.variables ?? {},
          context: context as Context,
        });
      },
    }),
    stop: async () => {},
  };
}

export function createApollo(site: Site): ApolloServer<Context> {
  return new ApolloServer<Context>({
    gateway: ownExecutor(site),
    logger: site.app.log,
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
