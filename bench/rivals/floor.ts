// No GraphQL: the calls that Covergraph makes, and the same JSON. It is told each list's length.
import Fastify from 'fastify';
import { readRows } from './habit.js';
import { isAgent, PORT, pagePath, type Row, toClaim, toContribution, toPolicy } from './model.js';

const { CLAIMS, CONTRIBUTIONS } = process.env;

async function scan(
  list: string,
  length: number,
  by: 'policy_id' | 'quote_id',
  policies: Row[],
  key: 'id' | 'quote_id',
): Promise<Map<string, Row[]>> {
  const groups = new Map(policies.map((policy): [string, Row[]] => [policy[key], []]));
  const pages = Array.from({ length: Math.ceil(length / 100) }, (_, page) => readRows(pagePath(list, page * 100)));
  for (const rows of await Promise.all(pages)) for (const row of rows) groups.get(row[by])?.push(row);
  return groups;
}

const fastify = Fastify();
fastify.post<{ Body: { query: string } }>('/graphql', async ({ headers, body }) => {
  if (!(await isAgent(headers.authorization))) throw new Error('Forbidden');
  const policies = await readRows(pagePath('policies'));
  const [claims, contributions] = body.query.includes('claims')
    ? await Promise.all([
        scan('claims', Number(CLAIMS), 'policy_id', policies, 'id'),
        scan('contributions', Number(CONTRIBUTIONS), 'quote_id', policies, 'quote_id'),
      ])
    : [];
  const nodes = policies.map((row) =>
    Object.assign(toPolicy(row), {
      row: undefined,
      claims: claims && { nodes: claims.get(row.id)?.map(toClaim) },
      contributions: contributions && { nodes: contributions.get(row.quote_id)?.map(toContribution) },
    }),
  );
  return { data: { policies: { nodes } } };
});
await fastify.listen({ host: '127.0.0.1', port: Number(PORT) });
