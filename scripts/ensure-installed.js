// Lets `npm start` and `npm test` work in a bare clone. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);

// npm writes the first last, so an interrupted install does not count. An install for production lacks the second.
if (!['.package-lock.json', 'esbuild'].every((name) => existsSync(new URL(`node_modules/${name}`, root)))) {
  const { status } = spawnSync('npm ci --include=dev', { cwd: root, shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
