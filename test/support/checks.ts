import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Asserts which member of a result union this is, and gives it back. A miss shows the whole result. */
export function expectType(result, typename) {
  expect(result.__typename === typename ? typename : result).toBe(typename);
  return result;
}

/** The faults of an `InvalidInput`, as `{ 'holder.email': 'is required' }`. */
export function faultsOf(result) {
  return Object.fromEntries(
    expectType(result, 'InvalidInput').fields.map(({ path, message }) => [path.join('.'), message]),
  );
}

/** An example went well if it has no errors and none of its results is a failure, null or an empty list. */
export function expectSuccess(name, { data, errors }) {
  expect({ name, errors }).toEqual({ name, errors: undefined });
  for (const result of Object.values(data)) {
    const { message, fields, failures = [], quotes, nodes } = result ?? {};
    const empty = Object.keys(quotes ?? nodes ?? result ?? {}).length === 0;
    expect({ name, message, fields, failures, empty }).toEqual({ name, failures: [], empty: false });
  }
}

/** Repeats a check until it stops throwing, for what happens in the background. */
export async function eventually(check, patienceMs = 30_000) {
  for (const deadline = Date.now() + patienceMs; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Every node of a list. `page` is given a cursor and gives the connection. */
export async function allPages(page) {
  const nodes = [];
  for (let after: string | undefined, more = true; more; ) {
    const connection = await page(after);
    expect(connection.failures ?? []).toEqual([]);
    nodes.push(...connection.nodes);
    after = connection.pageInfo.endCursor;
    more = connection.pageInfo.hasNextPage;
  }
  return nodes;
}

const RECORDINGS = process.env.RECORDINGS_DIR;
if (RECORDINGS && !existsSync(RECORDINGS)) throw new Error('RECORDINGS_DIR names no folder');

/** Recordings are other people's data and stay outside the project. Without RECORDINGS_DIR these tests are skipped. */
export const describeRecorded = RECORDINGS ? describe : describe.skip;

/** Call it within a test. */
export function recording(path) {
  return JSON.parse(readFileSync(join(RECORDINGS, path), 'utf8'));
}
