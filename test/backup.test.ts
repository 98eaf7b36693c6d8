import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sample } from './samples/jubilee.js';
import { issue, sell } from './support/selling.js';
import { withWorld } from './support/world.js';

const newKey = () => randomBytes(32).toString('base64');

async function expectWhole({ customer, input, policy }) {
  const { holder, documents } = (await customer.Policy({ id: policy.id })).policy;
  expect(holder.lastName).toBe(input.holder.lastName);
  expect(await (await customer.fetch(documents[0].url)).text()).toMatch(/^%PDF-/);
  expect(await issue(customer, input)).toEqual(policy);
}

test('a copy of DATA_DIR restores policies, documents and keys in another place', async () => {
  const folder = mkdtempSync(join(process.env.TEST_FOLDER, 'backup-'));
  const [original, copy] = [join(folder, 'original'), join(folder, 'copy')];
  await withWorld({ providers: ['JUBILEE'], env: { DATABASE_URL: undefined, DATA_DIR: original } }, async (world) => {
    const sale = await sell(world, sample);
    await world.server.stop();
    cpSync(original, copy, { recursive: true });
    rmSync(original, { recursive: true });
    await world.restart({ env: { DATA_DIR: copy } });
    await expectWhole(sale);
  });
});

test('the encryption key can be changed, and a wrong one stops the start', async () => {
  const [old, next] = [newKey(), newKey()];
  await withWorld({ providers: ['JUBILEE'], env: { ENCRYPTION_KEY: old } }, async (world) => {
    const sale = await sell(world, sample);
    const wrongKey = 'ENCRYPTION_KEY is not the key that this ledger was written with';
    await expect(world.replica({ env: { ENCRYPTION_KEY: next } })).rejects.toThrow(wrongKey);
    await world.restart({ env: { ENCRYPTION_KEY: next, ENCRYPTION_KEY_PREVIOUS: old } });
    await world.restart({ env: { ENCRYPTION_KEY: next } });
    await expectWhole(sale);
    await expect(world.replica()).rejects.toThrow(wrongKey);
  });
});

test('a ledger from a later release is refused', () =>
  withWorld({ providers: [] }, async (world) => {
    await world.database.sql("insert into kysely_migration values ('999-future', '2099-01-01T00:00:00.000Z')");
    await expect(world.replica()).rejects.toThrow('written by a later release');
  }));
