// Lets `npm start` and `npm test` work in a bare clone. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);

// npm writes this file last, so an interrupted install does not count.
if (!existsSync(new URL('node_modules/.package-lock.json', root))) {
  const { status } = spawnSync('npm ci --include=dev', { cwd: root, shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
