import { jest } from '@jest/globals';
import { runChaos } from './run.js';

jest.setTimeout(600_000);

test('no policy is issued twice or lost through faults, killed servers and a database crash', async () => {
  const { broken, faults, providers } = await runChaos({ purchases: 400, seed: 1, kills: 2, databaseCrashes: 1 });
  expect(broken).toEqual({ issuedTwice: 0, lost: 0, invented: 0, unreadable: 0, unsettled: 0 });
  expect(Object.keys(faults)).toEqual(
    expect.arrayContaining(['drop', 'gateway', 'decline', 'kill -9', 'database crash']),
  );
  for (const { purchases, inLedger } of Object.values(providers)) expect(inLedger).toBeGreaterThan(purchases / 3);
});

test('the run fails without the constraint that guards a quote', async () => {
  const { broken } = await runChaos({ purchases: 150, seed: 1, kills: 0, databaseCrashes: 0, withoutGuard: true });
  expect(broken.issuedTwice).toBeGreaterThan(0);
});
