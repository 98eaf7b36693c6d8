import { sample as jubilee } from './samples/jubilee.js';
import { expectType } from './support/checks.js';
import { SAMPLES } from './support/samples.js';
import { issue, sell, startSale } from './support/selling.js';
import { useWorld, withWorld } from './support/world.js';

const about = ({ id }) => ({ input: { customerId: id, note: 'Asked by letter' } });

/** Every sealed value of the tables that hold sales, opened with the server's own key. */
async function openedLedger(world) {
  const { cipher } = world.server.app.ledger;
  const sealed = await world.database.sql(`
    select id as place, record as value from policies union all select id, record from quotes
    union all select id || ' content', content from documents
    union all select id || ' payload', payload from commands union all select id || ' outcome', outcome from commands`);
  const clear = await world.database.sql(
    'select owner, caller from commands union all select owner, null from policies union all select owner, null from events',
  );
  return (
    JSON.stringify(clear) +
    sealed.flatMap(({ place, value }) => (value ? cipher.openBytes(place, value).toString() : [])).join()
  );
}

test.each(SAMPLES)('a $provider customer is exported, then erased down to the financial record', (sample) =>
  withWorld({ providers: [sample.provider] }, async (world) => {
    const [admin, agent] = [world.as('admin'), world.as('agent')];
    const { customer, issuer, policy, input } = await sell(world, sample);
    await startSale(world, sample, customer);
    const contributions = async () => (await agent.Policy({ id: policy.id })).policy.contributions;
    const owed = await contributions();
    const [name] = sample.personalData;

    const { records } = expectType(
      (await admin.ExportPersonalData(about(customer))).exportPersonalData,
      'PersonalData',
    );
    expect(records.policies).toMatchObject([{ id: policy.id, number: policy.number }]);
    expect(JSON.stringify(records)).toContain(name);
    expect(JSON.stringify(records)).not.toMatch(/"(commission|net|providerData)":/);
    expect(await openedLedger(world)).toContain(name);

    const erasure = expectType((await admin.ErasePersonalData(about(customer))).erasePersonalData, 'Erasure');
    expect(erasure).toMatchObject({
      policies: 1,
      commands: 1,
      quotes: records.quotes.length,
      documents: records.documents.length,
    });
    const left = await openedLedger(world);
    expect([...sample.personalData, customer.id].filter((value) => left.includes(value))).toEqual([]);

    expect((await agent.Policy({ id: policy.id })).policy).toMatchObject({
      number: policy.number,
      premium: { amount: policy.premium.amount },
    });
    expect((await contributions()).nodes.map(({ amount }) => amount)).toEqual(owed.nodes.map(({ amount }) => amount));
    expect((await customer.Policies()).policies.nodes).toEqual([]);
    expect(['NotFound', 'Conflict']).toContain((await issue(issuer, input)).__typename);
    expect(world.simulators[sample.provider].calls(sample.routes.issue)).toHaveLength(1);

    // A later change must not bring the data back into the policy's record.
    await agent.CancelPolicy({ input: { idempotencyKey: 'k', policyId: policy.id } });
    const [{ record }] = await world.database.sql('select record from policies');
    expect(world.server.app.ledger.cipher.openBytes(policy.id, record).toString()).not.toContain(name);
  }),
);

describe('erasure', () => {
  const world = useWorld({ providers: ['JUBILEE'] });

  test('leaves other customers whole, and is audited', async () => {
    const [admin, gone, staying] = [world.as('admin'), await sell(world, jubilee), await sell(world, jubilee)];
    const before = await staying.customer.Policy({ id: staying.policy.id });
    await admin.ErasePersonalData(about(gone.customer));
    expect(await staying.customer.Policy({ id: staying.policy.id })).toEqual(before);
    const trail = await admin.data(
      'query ($id: ID) { auditRecords(filter: { subjectId: $id }) { nodes { action actor } } }',
      { id: gone.customer.id },
    );
    expect(trail.auditRecords.nodes).toEqual([{ action: 'erasePersonalData', actor: admin.id }]);
  });

  test('waits for an unknown outcome, which needs the data to be settled', async () => {
    const { customer, input } = await startSale(world, jubilee);
    world.simulators.JUBILEE.fail('CreateContract', 'drop');
    const { command } = expectType(await issue(customer, input), 'OutcomeUnknown');
    const { erasePersonalData } = await world.as('admin').ErasePersonalData(about(customer));
    expect(expectType(erasePersonalData, 'Conflict').message).toContain(command.id);
  });
});
