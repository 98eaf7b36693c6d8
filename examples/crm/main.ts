// `npm run example:crm`: the demo, the CRM and a gateway over both, with one policy to look at.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from 'covergraph/client';
import { startDemo } from '../../src/demo/demo.js';
import { Lifetime } from '../../src/lifetime.js';
import { type Caller, startCrm } from './crm.js';
import { startGateway } from './gateway.js';

const QUERY = '{ customers { name policies { number status salesChannel } } }';

async function buyPolicy(url: string, token: string): Promise<string> {
  const client = createClient({ url, token });
  const price = { amount: '799.00', currency: 'EUR' };
  const risk = { device: { category: 'PHONE', manufacturer: 'Google', model: 'Pixel 9', price } };
  const { requestQuotes } = await client.RequestQuotes({ input: { providers: ['JUBILEE'], country: 'NL', risk } });
  const quote = requestQuotes.__typename === 'QuoteComparison' ? requestQuotes.quotes[0] : undefined;
  if (!quote) throw new Error(`No quote: ${JSON.stringify(requestQuotes)}`);

  const address = { street: 'Dam', houseNumber: '1', postalCode: '1012 JS', city: 'Amsterdam', country: 'NL' };
  const contact = { email: 'sample@example.com', phone: '06 12345678', address };
  const { issuePolicy } = await client.IssuePolicy({
    input: {
      idempotencyKey: randomUUID(),
      quoteId: quote.id,
      holder: { initials: 'S.', lastName: 'Sample', dateOfBirth: '1990-05-17', ...contact },
      device: { imei: '490154203237518' },
      payment: { directDebit: { iban: 'NL91 ABNA 0417 1643 00' } },
      consents: { policyTerms: true, privacyPolicy: true, directDebit: true },
    },
  });
  if (issuePolicy.__typename !== 'Policy') throw new Error(`No policy: ${issuePolicy.message}`);
  return issuePolicy.id;
}

const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));

const example = await Lifetime.of(async (lifetime) => {
  const folder = mkdtempSync(join(tmpdir(), 'covergraph-crm-'));
  lifetime.onEnd(() => rmSync(folder, { recursive: true, force: true }));
  const demo = await startDemo({ PORT: '0', DATA_DIR: folder });
  lifetime.onEnd(demo.stop);
  const covergraph = `${demo.url}/graphql`;
  const policyId = await buyPolicy(covergraph, demo.tokens.customer);

  // A real CRM verifies the JWT against the identity provider's keys. This one knows two of the demo's tokens.
  const callers = new Map<string | undefined, Caller>([
    [`Bearer ${demo.tokens.customer}`, { id: 'demo-customer', staff: false }],
    [`Bearer ${demo.tokens.agent}`, { id: 'demo-agent', staff: true }],
  ]);
  const crm = await startCrm({
    customers: [{ id: 'demo-customer', name: 'Sample customer', sales: [{ policyId, channel: 'Web shop' }] }],
    identify: async (authorization) => callers.get(authorization),
  });
  lifetime.onEnd(crm.stop);
  const gateway = await startGateway({ covergraph, crm: crm.url }, Number(process.env.PORT ?? 4100));
  lifetime.onEnd(gateway.stop);
  return { url: gateway.url, token: demo.tokens.customer };
});

console.log(`A gateway over Covergraph and the CRM. Try:

curl ${example.url} -H 'content-type: application/json' \\
  -d '${JSON.stringify({ query: QUERY })}' \\
  -H 'authorization: Bearer ${example.token}'
`);
await signalled;
await example.stop();
process.exit(0);
