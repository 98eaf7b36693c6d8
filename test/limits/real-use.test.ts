// The limits must stay out of the way of the largest real requests, and what they let in must fit the heap.
import { fillBook } from '../../simulators/habit/index.js';
import { cargoRisk, quoteOf } from '../lifeishard/support.js';
import { sample, vehicles } from '../samples/lifeishard.js';
import { expectType } from '../support/checks.js';
import { issue, issueInputFor } from '../support/selling.js';
import { limitOf, repeat, useSmallHeap } from './small-heap.js';

const { world, as } = useSmallHeap({ providers: ['HABIT', 'LIFEISHARD'] });

const book = (contribution) => `query ($rows: Int = 100) {
  policies(filter: { providers: [HABIT] }, first: $rows) {
    nodes {
      id number status startDate endDate provider { id name } premium { amount { amount currency } }
      claims(first: $rows) {
        nodes { id number status createdAt provider { id name } }
        pageInfo { hasNextPage endCursor }
        failures { message }
      }
      contributions(first: $rows) {
        nodes { ${contribution} }
        pageInfo { hasNextPage endCursor }
        failures { message }
      }
    }
    failures { message }
  }
}`;

describe('100 policies, each with a page of 100 claims and 100 contributions', () => {
  beforeAll(() => {
    const { state } = world.simulators.HABIT;
    state.books = {};
    fillBook(state, { policies: 100, claimEvery: 1, contributionsEach: 100 });
  });

  async function expectFullBook(document) {
    const { nodes, failures } = (await as('agent').data(document)).policies;
    expect(failures).toEqual([]);
    const rows = nodes.map(({ claims, contributions }) => [claims.nodes.length, contributions.nodes.length]);
    expect(rows).toEqual(Array(100).fill([1, 100]));
  }

  test('pass', () => expectFullBook(book('id number status dueDate paidAt amount { amount currency } tax { amount }')));

  test.each([
    ['policy { id }', 9],
    ['status', 85],
  ])(
    'fit the heap with `%s` as often as the cost allows, on either executor',
    async (field, most) => {
      const withFields = (count) => book(repeat(count, (n) => `a${n}: ${field}`));
      expect(limitOf(await as('agent').query(withFields(most + 1)))).toBe('MAX_COST');
      for (const _ of [1, 2]) await expectFullBook(withFields(most));
    },
    180_000,
  );
});

test('a fleet of 100 vehicles is quoted and issued', async () => {
  const fleet = Array.from({ length: 100 }, (_, n) => ({
    ...vehicles[0],
    vin: `YV2RT40A5KB000${100 + n}`,
    plate: `B${100 + n}XYZ`,
  }));
  const agent = as('agent');
  const sumInsured = { amount: '900000.00', currency: 'EUR' };
  const quote = await quoteOf(agent, 'phoenix-cmr', { ...cargoRisk, sumInsured, vehicles: fleet });
  const { id } = expectType(await issue(agent, issueInputFor(sample, quote)), 'Policy');
  expect((await agent.Policy({ id })).policy.insuredItems).toHaveLength(100);
});
