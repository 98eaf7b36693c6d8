import { composeServices } from '@apollo/composition';
import { ApolloGateway, type GraphQLDataSourceProcessOptions, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { GraphQLError, parse } from 'graphql';
import { request } from 'graphql-request';

interface Context {
  authorization?: string;
}

type Reply = Parameters<RemoteGraphQLDataSource['errorFromResponse']>[0];

class Subgraph extends RemoteGraphQLDataSource<Context> {
  override willSendRequest({ request, context }: GraphQLDataSourceProcessOptions<Context>): void {
    const { authorization } = context as Context;
    if (authorization) request.http?.headers.set('authorization', authorization);
  }

  /** The default hides the subgraph's reason behind "400: Bad Request", and shows its address to the caller. */
  override async errorFromResponse(reply: Reply): Promise<GraphQLError> {
    const body = (await this.parseBody(reply)) as { errors?: GraphQLError[] };
    const { message = `A subgraph answered ${reply.status}.`, extensions } = body.errors?.[0] ?? {};
    return new GraphQLError(message, { extensions });
  }
}

/** `subgraphs` holds each one's address by its name. */
export async function compose(subgraphs: Record<string, string>): Promise<ReturnType<typeof composeServices>> {
  const services = Object.entries(subgraphs).map(async ([name, url]) => {
    const { _service } = await request<{ _service: { sdl: string } }>(url, '{ _service { sdl } }');
    return { name, url, typeDefs: parse(_service.sdl) };
  });
  return composeServices(await Promise.all(services));
}

export async function startGateway(
  subgraphs: Record<string, string>,
  port = 0,
): Promise<{ url: string; stop(): Promise<void> }> {
  const { supergraphSdl, errors } = await compose(subgraphs);
  if (errors) throw new AggregateError(errors, 'The subgraphs do not compose.');

  // Unless this is set first, the constructor looks for cloud metadata and starts reporting usage to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({ supergraphSdl, buildService: ({ url }) => new Subgraph({ url }) });
  const server = new ApolloServer<Context>({
    gateway,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
  });
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port },
    context: async ({ req }) => ({ authorization: req.headers.authorization }),
  });
  return { url, stop: () => server.stop() };
}
