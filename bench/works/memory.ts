// The resident memory of the server's process. PostgreSQL's is not in it.
import { median, runRound } from '../load.js';
import type { Stage } from '../stage.js';
import type { Work } from '../work.js';
import { FLAT, NESTED, readingTarget } from './reading.js';

/** A sample for each second of flat and nested reads at once. */
async function soak(stage: Stage, policies: number, seconds: number): Promise<number[]> {
  const book = await stage.order('setBook', policies);
  await stage.order('setBookLatency', 20);
  const gateway = await stage.startCovergraph(book);
  const targets = [await readingTarget(stage, gateway, book, FLAT), await readingTarget(stage, gateway, book, NESTED)];
  const samples: number[] = [];
  const sampling = setInterval(() => samples.push(gateway.residentMb()), 1000);
  await Promise.all(targets.map((target) => runRound(target, { connections: 8, seconds }))).finally(() =>
    clearInterval(sampling),
  );
  await gateway.stop();
  return samples;
}

export const memory: Work = async (stage, { brief }) => {
  const [usual, larger] = [await soak(stage, 1000, 30), await soak(stage, 10_000, 30)];
  const row = (samples: number[]): Record<string, number> => ({
    'median MB': median(samples),
    'peak MB': Math.max(...samples),
  });
  const table = { 'book of 1,000': row(usual), 'book of 10,000': row(larger) };
  const ratios = {
    memoryVs250Mb: Math.max(...usual, ...larger) / 250,
    memoryWithLargerBook: median(larger) / median(usual),
  };
  if (brief) return { table, ratios };
  const long = await soak(stage, 1000, 600);
  const [early, late] = [long.slice(60, 120), long.slice(-60)];
  return {
    table: { ...table, 'soak, second minute': row(early), 'soak, tenth minute': row(late), 'soak, all': row(long) },
    ratios: { ...ratios, memoryAfterSoak: median(late) / median(early) },
  };
};
