import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, ROOT } from './tools.js';

const released = readFileSync(join(ROOT, 'schema/released.graphql'), 'utf8');

/** Compares the released schema with itself after some edits. */
function checkAfter(...edits) {
  let changed = released;
  for (const [from, to] of edits) {
    expect(changed).toMatch(from);
    changed = changed.replace(from, to);
  }
  const file = join(folderWith({ 'schema.graphql': changed }), 'schema.graphql');
  return node(['--import', 'tsx', 'scripts/check-schema.ts', 'schema/released.graphql', file]);
}

it('passes additions and deprecations', async () => {
  const { code, output } = await checkAfter(
    ['input MoneyInput {', 'input MoneyInput { note: String'],
    ['yearlyCost: Money', 'yearlyCost: Money @deprecated(reason: "Use `cost`.") cost: Money'],
    ['enum ProviderId {', 'enum ProviderId { AN_EIGHTH'],
  );
  expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining('keeps everything') });
});

it('fails on breaking changes, and names each', async () => {
  const { code, output } = await checkAfter(
    ['yearlyCost: Money', 'costPerYear: Money'],
    ['hasNextPage: Boolean!', 'hasNextPage: Boolean'],
    ['input MoneyInput {', 'input MoneyInput { note: String!'],
    [/^ {2}SIMULATED$/m, 'PRETEND'],
    ['type Policy @key(fields: "id")', 'type Policy @key(fields: "number")'],
    ['input ConsentsInput {', 'input ConsentsInput @oneOf {'],
  );
  expect(code).toBe(1);
  expect(output.trim().split('\n  - ').slice(1).sort()).toEqual([
    'A required field note on input type MoneyInput was added.',
    'ConsentsInput became @oneOf.',
    'PageInfo.hasNextPage changed type from Boolean! to Boolean.',
    'Policy lost @key(fields: "id").',
    'Quote.yearlyCost was removed.',
    'SIMULATED was removed from enum type ProviderMode.',
  ]);
});
