import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { median } from '../load.js';
import { freePort, ROOT, watch } from '../stage.js';
import type { Work } from '../work.js';

/** From `npm start` to the first answer. That includes npm's own start and the build. */
export const start: Work = async ({ folder }, { lifetime }) => {
  async function time(data: string): Promise<number> {
    const port = await freePort();
    const env = { PATH: process.env.PATH, HOME: process.env.HOME, PORT: String(port), DATA_DIR: join(folder, data) };
    const started = performance.now();
    const demo = await watch(spawn('npm', ['start'], { cwd: ROOT, env, stdio: 'ignore' }), port, lifetime);
    const seconds = (performance.now() - started) / 1000;
    await demo.stop();
    return seconds;
  }
  const [first, later]: [number[], number[]] = [[], []];
  for (const data of ['a', 'b', 'c']) {
    first.push(await time(data));
    later.push(await time(data));
  }
  return {
    table: { 'first start': { seconds: median(first) }, 'later start': { seconds: median(later) } },
    ratios: { firstStartVs10s: median(first) / 10, startVs5s: median(later) / 5 },
  };
};
