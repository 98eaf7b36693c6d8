import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROVIDERS } from '../../datasources/registry.js';
import { runCli } from '../support/process.js';
import { folderWith, ROOT } from './tools.js';

const example = readFileSync(join(ROOT, '.env.example'), 'utf8');
const named = [...example.matchAll(/^(?:# )?([A-Z_]+)=/gm)].map(([, name]) => name);

it.each(PROVIDERS.map(({ id, env }) => [id, env]))('names every variable of %s', (id, env) => {
  const own = ['URL', 'MODE', ...Object.keys(env.shape)].map((name) => `${id}_${name}`);
  expect(own.filter((name) => !named.includes(name))).toEqual([]);
});

it('copied as it is, lacks only the settings that it calls required', async () => {
  const { code, stderr } = await runCli(['serve'], { cwd: folderWith({ '.env': example }) });
  expect(code).toBe(1);
  expect(stderr.trim().split('\n  - ').slice(1)).toEqual(
    ['ENCRYPTION_KEY', 'AUTH_JWKS_URL', 'AUTH_ISSUER', 'AUTH_AUDIENCE'].map((name) => `${name} is required`),
  );
});
