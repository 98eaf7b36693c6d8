import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClientError, createClient, GraphQLClient, getSdk } from 'covergraph/client';
import { sample } from '../samples/jubilee.js';
import { sell } from '../support/selling.js';
import { useWorld } from '../support/world.js';
import { folderWith, node, ROOT, run, succeed } from './tools.js';

describe('requests', () => {
  const world = useWorld({ providers: ['JUBILEE'] });
  const url = () => `${world.url}/graphql`;

  it('createClient asks for the token before each one', async () => {
    const { customer, policy } = await sell(world, sample);
    const tokens = [await customer.token(), await world.as('customer').token()];
    const client = createClient({ url: url(), token: () => tokens.shift() });
    expect((await client.Policy({ id: policy.id })).policy.number).toBe(policy.number);
    expect((await client.Policy({ id: policy.id })).policy).toBeNull();
  });

  it('createClient uses the fetch that it is given', async () => {
    const asked = [];
    function counting(address, init) {
      asked.push(String(address));
      return fetch(address, init);
    }
    const { providers } = await createClient({ url: url(), fetch: counting }).Providers();
    expect([providers[0].id, asked]).toEqual(['JUBILEE', [url()]]);
  });

  it("getSdk takes a client of one's own", async () => {
    const { customer, policy } = await sell(world, sample);
    const sdk = getSdk(new GraphQLClient(url(), { headers: { authorization: `Bearer ${await customer.token()}` } }));
    expect((await sdk.Policies()).policies.nodes).toMatchObject([{ id: policy.id }]);
  });

  it('an error is thrown as a ClientError with its code', async () => {
    const error = await createClient({ url: url() })
      .Policies()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ClientError);
    expect(error.response.errors[0].extensions.code).toBe('UNAUTHENTICATED');
  });
});

describe('types', () => {
  const CASES = [
    'Conflict',
    'Declined',
    'InvalidInput',
    'NotFound',
    'NotSupported',
    'OutcomeUnknown',
    'ProviderUnavailable',
  ];
  const switchOver = (cases) => `
    export function describe({ issuePolicy: result }: IssuePolicyMutation): string {
      switch (result.__typename) {
        case 'Policy': return result.id;
        ${cases.map((name) => `case '${name}':`).join(' ')} return result.message;
        default: return result satisfies never;
      }
    }`;
  const PROGRAMS = {
    complete: switchOver(CASES),
    incomplete: switchOver(CASES.filter((name) => name !== 'OutcomeUnknown')),
    unchecked: 'export const id = (answer: IssuePolicyMutation) => answer.issuePolicy.id;',
    amountAsText: 'export const amount = (money: Money): string => money.amount;',
    amountAsNumber: 'export const amount = (money: Money): number => money.amount;',
    dayAsDate: 'export const holder: PartyInput = { dateOfBirth: new Date() };',
    jsonUnchecked: 'export const value = (answer: Answer): string => answer.value;',
    oneRisk: "export const risk: RiskInput = { product: { productId: 'x' } };",
    twoRisks:
      "export const risk = ({ device }: { device: DeviceRiskInput }): RiskInput => ({ device, product: { productId: 'x' } });",
  };
  let faults: string[];
  const faultsIn = (name) => faults.filter((fault) => fault.startsWith(`${name}.mts(`));

  beforeAll(async () => {
    const names = 'Answer, DeviceRiskInput, IssuePolicyMutation, Money, PartyInput, RiskInput';
    const files = Object.entries(PROGRAMS).map(([name, text]) => [
      `${name}.mts`,
      `import type { ${names} } from 'covergraph/client';\n${text}`,
    ]);
    const paths = { 'covergraph/client': [join(ROOT, 'client/index.ts')] };
    const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: [], paths };
    const cwd = folderWith({ ...Object.fromEntries(files), 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    faults = (await node([join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd })).output.split(/\n(?=\S)/);
  });

  it.each(['complete', 'amountAsText', 'oneRisk'])('the compiler accepts %s', (name) => {
    expect(faultsIn(name)).toEqual([]);
  });

  it.each([
    ['incomplete', /"OutcomeUnknown".* does not satisfy the expected type 'never'/],
    ['unchecked', /Property 'id' does not exist/],
    ['amountAsNumber', /Type 'string' is not assignable to type 'number'/],
    ['dayAsDate', /Type 'Date' is not assignable to type 'string'/],
    ['jsonUnchecked', /Type 'unknown' is not assignable to type 'string'/],
    ['twoRisks', /is not assignable to type 'RiskInput'/],
  ])('the compiler refuses %s', (name, reason) => {
    expect(faultsIn(name)).toContainEqual(expect.stringMatching(reason));
  });

  it('hold no any', () => {
    const code = readFileSync(join(ROOT, 'client/generated.ts'), 'utf8').replace(/\/\*.*?\*\//gs, '');
    expect(code.match(/.*\bany\b.*/g)).toBeNull();
  });
});

it('bundles for a browser with no server code', async () => {
  const folder = folderWith();
  const [outfile, metafile] = ['client.js', 'meta.json'].map((name) => join(folder, name));
  const flags = ['--bundle', '--platform=browser', `--outfile=${outfile}`, `--metafile=${metafile}`];
  await succeed(run(join(ROOT, 'node_modules/.bin/esbuild'), ['client/index.ts', ...flags]));
  const inputs = Object.keys(JSON.parse(readFileSync(metafile, 'utf8')).inputs);
  const origins = new Set(inputs.map((path) => path.split('node_modules/').at(-1).split('/')[0]));
  expect([...origins].sort()).toEqual(['client', 'graphql', 'graphql-request', 'graphql-tag', 'tslib']);
});
