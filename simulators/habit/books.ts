// Sample books, of any size: for the demo, the tests and the benchmark.
import { toCoverages } from './parts.js';
import { PHONE, type Product, premiumOf } from './products.js';
import { addPolicy, newContribution } from './records.js';
import { type Book, emptyBook, newId, nextCode, type Property, type Row, type State, timestamp } from './state.js';

export interface BookSize {
  policies: number;
  /** Every so many policies, one has a claim. 0 for none. */
  claimEvery?: number;
  contributionsEach?: number;
  product?: Product;
}

const DAY_MS = 86_400_000;
const FIRST_NAMES = ['Inês', 'Daan', 'Sanne', 'Tiago', 'Noor', 'Rui', 'Lotte'];
const LAST_NAMES = ['Exemplo', 'Voorbeeld', 'Amostra', 'Proefsma', 'Modelo'];
const CLAIM_STATES = ['approved', 'submitted', 'processing', 'rejected'];
const ITEMS: Record<string, string[][]> = {
  'phone-protection': [
    ['Apple', 'iPhone 15', '849'],
    ['Samsung', 'Galaxy S24', '749'],
    ['Fairphone', '5', '549'],
  ],
  bicycle: [
    ['Gazelle', 'Paris C7', '2199'],
    ['Brompton', 'C Line', '1650'],
  ],
};

function pick<Value>(values: Value[], n: number): Value {
  return values[n % values.length] as Value;
}

function propertiesOf(values: Record<string, unknown>): Property[] {
  return Object.entries(values).map(([namespace, data]) => ({ namespace, data }));
}

function addClaim(state: State, book: Book, product: Product, policy: Row, created: string): void {
  const claimState = pick(CLAIM_STATES, book.claims.length);
  const id = newId();
  const properties = propertiesOf({ incident_date: created.slice(0, 10), cause: 'damage' });
  const code = nextCode(state, 'CL');
  book.claims.push({
    id,
    code,
    policy_id: policy.id,
    state: claimState,
    created,
    updated: created,
    inner: { properties },
  });
  if (claimState !== 'approved') return;
  book.payables.push({
    id: newId(),
    amount: 189.5,
    currency_id: 'EUR',
    country_id: product.country,
    claim_id: id,
    user_id: policy.user_id,
    state: 'pending',
    start_date: created,
    end_date: null,
    created,
  });
}

/** Replaces one product's records. The policies were sold within one month, and have paid monthly since. */
export function fillBook(state: State, size: BookSize): Book {
  const { policies, claimEvery = 4, contributionsEach = 3, product = PHONE } = size;
  const book = emptyBook();
  const coverages = toCoverages({ product }, [{ namespace: Object.keys(product.rates)[0] }]);
  const months = Array.from({ length: contributionsEach }, (): Row[] => []);
  const first = Date.now() - Math.max(contributionsEach, 1) * 30 * DAY_MS - DAY_MS;

  for (let n = 0; n < policies; n++) {
    const time = first + Math.floor((n * 29 * DAY_MS) / policies);
    const created = timestamp(time);
    const [brand, model, value] = pick(ITEMS[product.namespace] ?? [], n);
    const [first_name, last_name, email] = [pick(FIRST_NAMES, n), pick(LAST_NAMES, n), `customer${n + 1}@example.com`];
    const user = {
      id: newId(),
      name: `${first_name} ${last_name}`,
      email,
      state: 'active',
      type: 'user',
      created,
    };
    const [id, holderId] = [newId(), newId()];
    const properties = propertiesOf({ payment_frequency: 'monthly', policy_start_date: created.slice(0, 10) });
    const quote = { id, code: nextCode(state, 'QT'), created, inner: { properties, coverages, holders: [holderId] } };
    const item = { properties: propertiesOf({ brand, model, value }) };
    const asset = { id: newId(), namespace: product.namespace, quote_id: id, created, inner: item };
    const person = { properties: propertiesOf({ first_name, last_name, email }) };
    properties.push({ namespace: 'rate_base', data: premiumOf(product, quote, [asset]) });
    book.users.push(user);
    book.quotes.push(quote);
    book.assets.push(asset);
    book.holders.push({ id: holderId, state: 'active', user_id: user.id, quotes: [{ id }], created, inner: person });
    const policy = addPolicy(state, book, quote, user.id, created);
    if (n % 10 === 9) {
      const reason_id = 'io.habit.policies.distributor.cancellation.other_insurer';
      Object.assign(policy, { state: 'canceled', custom_state: 'canceled', canceled_ts: timestamp(), reason_id });
    }
    if (n % claimEvery === 0) addClaim(state, book, product, policy, timestamp(time + DAY_MS));
    months.forEach((rows, month) => {
      const start = time + month * 30 * DAY_MS;
      const period = { from: timestamp(start), to: timestamp(start + 29 * DAY_MS) };
      const contribution = newContribution(product, quote, period, month === 0);
      if (month < contributionsEach - 1) Object.assign(contribution, { state: 'paid', paid_ts: period.from });
      rows.push(contribution);
    });
  }
  book.contributions = months.flat();
  state.books[product.id] = book;
  return book;
}
