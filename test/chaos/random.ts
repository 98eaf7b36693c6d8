import { createHash } from 'node:crypto';

/** Numbers from 0 to 1 that depend on the names alone. */
export function seeded(...names) {
  let drawn = 0;
  return () => createHash('sha256').update(`${names} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

/** One key of a table of chances, or undefined for what is left of 1. */
export function draw(random, chances: Record<string, number>) {
  let left = random();
  return Object.keys(chances).find((key) => {
    left -= chances[key];
    return left < 0;
  });
}
