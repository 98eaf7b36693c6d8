// The same gateway on the fastest parts that Node has: Mercurius, graphql-jit, plain resolvers and bare undici.
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { readRows } from './habit.js';
import {
  claimsPath,
  contributionsPath,
  isAgent,
  PORT,
  pagePath,
  type Row,
  toClaim,
  toContribution,
  toPolicy,
} from './model.js';

const schema = `
  input PolicyFilter { productId: ID! }
  type Query { policies(filter: PolicyFilter!, first: Int!): Policies! }
  type Policies { nodes: [Policy!]! }
  type Claims { nodes: [Claim!]! }
  type Contributions { nodes: [Contribution!]! }
  type Policy {
    id: ID!, number: String, status: String!, providerStatus: String, issuedAt: String, updatedAt: String
    provider: Provider!, cancellation: Interruption, claims: Claims, contributions: Contributions
  }
  type Provider { id: ID!, name: String! }
  type Interruption { effectiveAt: String, reason: String }
  type Claim { id: ID!, number: String, status: String! }
  type Contribution { id: ID!, status: String!, dueDate: String, amount: Money! }
  type Money { amount: String!, currency: String! }
`;

declare module 'mercurius' {
  interface MercuriusContext {
    agent: boolean;
  }
}

function perParent(
  pathOf: (policy: Row) => string,
  convert: (row: Row) => object,
): mercurius.MercuriusLoaders[string][string] {
  return {
    loader: (queries: { obj: { row: Row } }[]) =>
      Promise.all(queries.map(async ({ obj }) => ({ nodes: (await readRows(pathOf(obj.row))).map(convert) }))),
    // Its cache serialises each parent, and no parent comes twice.
    opts: { cache: false },
  };
}

const fastify = Fastify();
await fastify.register(mercurius, {
  schema,
  jit: 1,
  context: async ({ headers }) => ({ agent: await isAgent(headers.authorization) }),
  resolvers: {
    Query: {
      async policies(_root, { first }, { agent }) {
        if (!agent) throw new Error('Forbidden');
        return { nodes: (await readRows(pagePath('policies'))).slice(0, first).map(toPolicy) };
      },
    },
  },
  loaders: {
    Policy: {
      claims: perParent(({ id }) => claimsPath(id), toClaim),
      contributions: perParent(({ quote_id }) => contributionsPath(quote_id), toContribution),
    },
  },
});
await fastify.listen({ host: '127.0.0.1', port: Number(PORT) });
