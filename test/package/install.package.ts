// Installs Covergraph as its users do, in an empty folder. It needs the npm registry, so `npm test` leaves it out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, node, ROOT, run, succeed } from '../frontend/tools.js';
import { sample } from '../samples/jubilee.js';
import { eventually } from '../support/checks.js';
import { sell } from '../support/selling.js';
import { useWorld } from '../support/world.js';

const INSTALL_TIMEOUT_MS = 15 * 60_000;
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
/** Less what `npm run` and git hooks add, which would point the children back at this clone. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|GIT_)/.test(name)),
);
ENV.PATH = ENV.PATH.replace(/[^:]*node_modules\/\.bin:/g, '');

const world = useWorld({ providers: ['JUBILEE'] });

/** What a clone would hold if the work tree were committed. */
async function copyOfSource() {
  const folder = folderWith();
  const files = await succeed(run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']));
  for (const file of files.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

async function tarball() {
  const cwd = await copyOfSource();
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  await succeed(run('npm', ['pack'], { cwd, env: ENV }));
  return join(cwd, `covergraph-${version}.tgz`);
}

async function gitUrl() {
  const cwd = await copyOfSource();
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-verify', '--no-gpg-sign', '-m', 'Test']])
    await succeed(run('git', args, { cwd, env: ENV }));
  return `git+${pathToFileURL(cwd)}`;
}

const MANUAL = readFileSync(join(ROOT, 'docs/client.md'), 'utf8');
const blockOf = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(MANUAL)[1];
const tool = (name, args, cwd) => succeed(run(join(ROOT, 'node_modules/.bin', name), args, { cwd }));
const compile = (cwd, file) =>
  tool(
    'tsc',
    ['--strict', '--module', 'nodenext', '--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), file],
    cwd,
  );

const PROGRAM = `
import { ClientError, createClient, GraphQLClient, getSdk, type ProviderId } from 'covergraph/client';

export async function providers(url: string): Promise<ProviderId[][]> {
  const clients = [createClient({ url }), getSdk(new GraphQLClient(url))];
  return Promise.all(clients.map(async (client) => (await client.Providers()).providers.map(({ id }) => id)));
}
export const isError = (error: unknown): boolean => error instanceof ClientError;
// @ts-expect-error: the types are really there.
export const wrong: ProviderId = 'NOBODY';
`;

describe.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_name, source) => {
  let cwd: string;
  const npx = (args, env = {}) => run('npx', ['--no', '--', 'covergraph', ...args], { cwd, env: { ...ENV, ...env } });

  beforeAll(async () => {
    cwd = folderWith({ 'package.json': '{ "private": true, "type": "module" }' });
    // `--engine-strict` fails if any dependency, however indirect, has moved on to a later Node.
    await succeed(run('npm', ['install', '--engine-strict', await source()], { cwd, env: ENV }));
  }, INSTALL_TIMEOUT_MS);

  /** Starts a server through the installed command, hands its address to `use`, and expects a clean stop. */
  async function whileRunning(command, env, use) {
    const child = spawn(join(cwd, 'node_modules/.bin/covergraph'), [command], {
      cwd,
      env: { ...ENV, PORT: '0', ...env },
    });
    const closed = once(child, 'close');
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    try {
      await eventually(() => expect(output).toContain('/graphql'), 50_000);
      await use(/(http:[^\s"]+)\/graphql/.exec(output)[1]);
    } finally {
      child.kill('SIGTERM');
      await closed;
    }
    expect(child.exitCode).toBe(0);
  }

  function connected() {
    const { env, file } = world.settings({ env: { LOG_LEVEL: 'info' } });
    return { ...env, SETTINGS_FILE: join(folderWith({ 'settings.yml': JSON.stringify(file) }), 'settings.yml') };
  }

  it('holds the build, the schema and the docs, and no tests', () => {
    expect(readdirSync(join(cwd, 'node_modules/covergraph')).filter((name) => name !== 'node_modules')).toEqual([
      ...['.env.example', 'LICENSE', 'README.md', 'dist', 'docs', 'examples', 'package.json', 'schema'],
    ]);
  });

  it.each([
    [['--version'], 0, `${version}\n`],
    [['--help'], 0, 'Usage: covergraph'],
    [['sell'], 2, "Unknown command 'sell'"],
    [['serve'], 1, 'ENCRYPTION_KEY is required'],
    [['doctor'], 1, 'ENCRYPTION_KEY is required'],
  ])('npx covergraph %j, with no settings, ends with %i', async (args, code, text) => {
    expect(await npx(args)).toMatchObject({ code, output: expect.stringContaining(text) });
  });

  it('doctor passes sound settings', async () => {
    expect(await npx(['doctor'], connected())).toMatchObject({ code: 0, output: expect.stringMatching(/jubilee/i) });
  });

  it('serve sells a policy', () =>
    whileRunning('serve', connected(), async (url) => {
      const { policy } = await sell(world, sample, world.as('customer', {}, { url }));
      expect(policy.number).toBe(world.simulators.JUBILEE.sales().at(-1).number);
    }));

  it('demo serves its pages, and a program that compiles against the client', async () => {
    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    await compile(cwd, 'program.ts');

    await whileRunning('demo', {}, async (url) => {
      for (const path of ['/shop', '/shop/main.js', '/graphiql', '/graphiql/graphiql.js', '/graphiql/config.json'])
        expect([path, (await fetch(url + path, { method: 'HEAD' })).status]).toEqual([path, 200]);
      const script = `import('./program.js').then((it) => it.providers('${url}/graphql')).then(JSON.stringify).then(console.log)`;
      const ids = expect.arrayContaining(['JUBILEE']);
      expect(JSON.parse(await succeed(node(['-e', script], { cwd })))).toEqual([ids, ids]);
    });
  });

  it("sells a policy with the manual's program", () =>
    whileRunning('serve', connected(), async (url) => {
      writeFileSync(join(cwd, 'sell.ts'), blockOf('ts').replace('http://127.0.0.1:4000', url));
      await compile(cwd, 'sell.ts');
      const printed = await succeed(node(['sell.js'], { cwd, env: { TOKEN: await world.as('customer').token() } }));
      expect(printed).toBe(`Policy ${world.simulators.JUBILEE.sales().at(-1).number} is ACTIVE\n`);
    }));

  it("generates a client from one's own operations with the manual's codegen.yml", async () => {
    writeFileSync(join(cwd, 'codegen.yml'), blockOf('yaml'));
    mkdirSync(join(cwd, 'src'));
    writeFileSync(join(cwd, 'src/mine.graphql'), 'query Names { providers { name } }');
    // Codegen looks for its plugins in the working folder.
    symlinkSync(join(ROOT, 'node_modules/@graphql-codegen'), join(cwd, 'node_modules/@graphql-codegen'));
    await tool('graphql-codegen', [], cwd);
    await compile(cwd, 'src/covergraph.ts');
    const script = `
      import { GraphQLClient } from 'graphql-request';
      import { getSdk } from './src/covergraph.js';
      console.log((await getSdk(new GraphQLClient('${world.url}/graphql')).Names()).providers[0].name);`;
    expect(await succeed(node(['--input-type=module', '-e', script], { cwd }))).toBe('Jubilee\n');
  });

  it('exports the schema, and the client to require() too', async () => {
    const script = `console.log(typeof require('covergraph/client').createClient, require.resolve('covergraph/schema.graphql'))`;
    const [type, path] = (await succeed(node(['-e', script], { cwd }))).trim().split(/ (.*)/);
    expect(type).toBe('function');
    expect(readFileSync(path, 'utf8')).toBe(readFileSync(join(ROOT, 'schema/schema.graphql'), 'utf8'));
  });
});
