import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Runs a program to its end. `output` holds both streams. */
export function run(program, args, options = {}) {
  return new Promise<{ code: unknown; stdout: string; output: string }>((resolve) => {
    execFile(program, args, { cwd: ROOT, maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, output: stdout + stderr }),
    );
  });
}

export const node = (args, options = {}) => run(process.execPath, args, options);

/** Gives what it printed. A failure shows everything. */
export async function succeed(running) {
  const { code, stdout, output } = await running;
  if (code !== 0) throw new Error(`Ended with ${code}:\n${output}`);
  return stdout;
}

/** A new folder with these files in it. It goes when the test run ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.TEST_FOLDER, 'files-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
