import { readdirSync } from 'node:fs';
import type { Sample } from './selling.js';

/** One for each provider that sells. */
export const SAMPLES: Sample[] = [];
for (const file of readdirSync(new URL('../samples/', import.meta.url))) {
  SAMPLES.push((await import(`../samples/${file.replace(/ts$/, 'js')}`)).sample);
}
