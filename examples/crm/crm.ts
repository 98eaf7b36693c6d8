// A second subgraph, as a distributor might have it. Its customers point at Covergraph's policies, and it adds a
// field to `Policy`. Of a policy it holds the id alone.
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';

export interface Customer {
  /** The `sub` of the customer's token, which is also what Covergraph knows them by. */
  id: string;
  name: string;
  sales: { policyId: string; channel: string }[];
}

export interface Caller {
  id: string;
  staff: boolean;
}

export interface CrmOptions {
  customers: Customer[];
  /** Verifies the `Authorization` header. Each subgraph guards its own data; the gateway only passes the token on. */
  identify(authorization: string | undefined): Promise<Caller | undefined>;
}

/** What this request's caller may see. */
interface Context {
  customers: Customer[];
}

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])

  type Query {
    "Every customer for staff; for a customer, only themselves."
    customers: [Customer!]!
  }

  "Someone who has bought from us."
  type Customer {
    id: ID!
    name: String!
    "An entry is null where Covergraph does not show the caller that policy."
    policies: [Policy]!
  }

  type Policy @key(fields: "id") {
    id: ID!
    "Where the policy was sold."
    salesChannel: String
  }
`);

const resolvers = {
  Query: {
    customers: (_root: unknown, _args: unknown, { customers }: Context) => customers,
  },
  Customer: {
    policies: ({ sales }: Customer) => sales.map(({ policyId }) => ({ id: policyId })),
  },
  Policy: {
    salesChannel: ({ id }: { id: string }, _args: unknown, { customers }: Context) =>
      customers.flatMap(({ sales }) => sales).find(({ policyId }) => policyId === id)?.channel,
  },
};

export async function startCrm({ customers, identify }: CrmOptions): Promise<{ url: string; stop(): Promise<void> }> {
  const server = new ApolloServer<Context>({
    schema: buildSubgraphSchema([{ typeDefs, resolvers }]),
    plugins: [ApolloServerPluginInlineTraceDisabled()],
    stopOnTerminationSignals: false,
  });
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port: 0 },
    async context({ req }) {
      const caller = await identify(req.headers.authorization);
      return { customers: customers.filter(({ id }) => caller?.staff || caller?.id === id) };
    },
  });
  return { url, stop: () => server.stop() };
}
