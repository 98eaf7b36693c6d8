import { FailureError, type FieldError, fault, invalidInput } from '../../schema/failures.js';
import { checkAnswers } from '../../schema/input/answers.js';
import type { AnswersChangeInput, CoverInput, ItemInput } from '../../schema/input/common.js';
import type { PartyInput } from '../../schema/input/party.js';
import { faultIf } from '../../schema/input/rules.js';
import type { Policy } from '../../schema/policy.js';
import type { Quote } from '../../schema/quote.js';
import type { Change } from './api.js';
import { addHolder, setAssetProperties, setHolderProperties } from './changes.js';
import { answersFor, type Field, readCoverages, readProperties, type Section, toProperties, within } from './forms.js';
import type { Habit } from './habit.js';
import { type Ref, refOf } from './ids.js';
import { habitData } from './mappers.js';
import { detailsOfParty, namespaceOf, valuesOfParty } from './properties.js';
import { checkStartAnswer } from './quoting.js';
import { assetsOf, holderIdOf, holdersOf, itemIdOf, quoteRefOf, termsReader } from './terms.js';
import { propertiesOf } from './wire.js';

/** The part of a record that a change touches. */
type Part = 'answers' | 'covers' | 'insuredItems' | 'holders';

export interface Plan {
  change: Change;
  part: Part;
  /** A digest of that part from before the change. */
  before: string;
}

const ROUTES = {
  quote: { setCovers: 'setQuoteCoverages', addItem: 'addQuoteAsset', removeItems: 'removeQuoteAssets' },
  policy: { setCovers: 'setPolicyCoverages', addItem: 'addPolicyAsset', removeItems: 'removePolicyAssets' },
} as const;

/**
 * Works out the call for one change. Habit finds a holder or an item under the product, whoever's it is, so an id from
 * the caller counts only if this record has it.
 */
export class Amendment {
  private readonly faults: FieldError[] = [];
  private readonly ref: Ref;
  private readonly params: Change['params'];

  constructor(
    private readonly habit: Habit,
    private readonly kind: 'quote' | 'policy',
    private readonly record: Quote | Policy,
  ) {
    this.ref = refOf(record.id);
    this.params = { product: this.ref.product, [kind]: this.ref.id };
  }

  async plan(part: Part, making: Promise<Change>): Promise<Plan> {
    const change = await making;
    if (this.faults.length > 0) throw invalidInput(this.faults);
    return { change, part, before: await this.digest(part) };
  }

  async digest(part: Part): Promise<string> {
    const { habit, record } = this;
    const state =
      part === 'holders'
        ? (await holdersOf(habit, this.quote())).map((holder) => [holder.id, propertiesOf(holder)])
        : await termsReader(habit, this.kind)[part]?.(record);
    return habit.host.ledger.cipher.digest([state]);
  }

  async setAnswers(given: unknown): Promise<Change> {
    const form = await this.form('quote');
    const path = 'change.answers';
    const properties = readProperties(form, given, path, this.faults, { partial: true });
    const { startDate } = this.habit.catalogue.settings(this.ref.product).namespaces;
    const start = form.find(({ namespace }) => namespace === startDate);
    if (start) this.faults.push(...checkStartAnswer(this.habit, start, checkAnswers(form, given, path).answers, path));
    return { route: 'setQuoteProperties', params: this.params, body: { properties } };
  }

  async setCovers(chosen: CoverInput[]): Promise<Change> {
    const offered = await this.habit.catalogue.covers(this.ref.product, this.version());
    const coverages = readCoverages(offered, chosen, 'change.setCovers', this.faults);
    return { route: ROUTES[this.kind].setCovers, params: this.params, body: { coverages } };
  }

  async removeCovers(codes: string[]): Promise<Change> {
    const held = (await termsReader(this.habit, this.kind).covers?.(this.record)) ?? [];
    const namespaces = codes.flatMap((code, at) => {
      const cover = held.find((one) => one.code.toLowerCase() === code.toLowerCase());
      return cover?.code ?? this.refuse(`change.removeCovers.${at}`, 'cover');
    });
    const coverages = [...new Set(namespaces)].map((namespace) => ({ namespace }));
    return { route: 'removeQuoteCoverages', params: this.params, body: { coverages } };
  }

  async addItem({ productId, answers }: ItemInput): Promise<Change> {
    const isOther = productId && productId !== this.record.productId;
    this.faults.push(...faultIf(isOther, 'change.addItem.productId', `must be the product of this ${this.kind}`));
    const properties = readProperties(await this.form('item'), answers, 'change.addItem.answers', this.faults);
    return { route: ROUTES[this.kind].addItem, params: this.params, body: { protectedasset_properties: properties } };
  }

  async changeItem({ id, answers }: AnswersChangeInput, path: string): Promise<Change> {
    const [asset = ''] = await this.asset(id, `${path}.id`);
    const form = await this.form('item');
    const properties = readProperties(form, answers, `${path}.answers`, this.faults, { partial: true });
    return setAssetProperties(this.quote(), asset, properties);
  }

  async removeItems(ids: string[]): Promise<Change> {
    const assets = await Promise.all(ids.map((id, at) => this.asset(id, `change.removeItems.${at}`)));
    const protectedassets = [...new Set(assets.flat())].map((id) => ({ protectedasset_id: id }));
    return { route: ROUTES[this.kind].removeItems, params: this.params, body: { protectedassets } };
  }

  async addHolder(answers: unknown): Promise<Change> {
    const properties = readProperties(await this.form('holder'), answers, 'change.addHolder', this.faults);
    return addHolder(this.habit, this.record, properties);
  }

  async changeHolder({ id, answers }: AnswersChangeInput): Promise<Change> {
    const quote = this.quote();
    const holder = (await holdersOf(this.habit, quote)).find((one) => holderIdOf(quote, one) === id);
    if (!holder) this.refuse('change.changeHolder.id', 'holder');
    const form = await this.form('holder');
    const properties = readProperties(form, answers, 'change.changeHolder.answers', this.faults, { partial: true });
    return setHolderProperties(quote, holder?.id ?? '', properties);
  }

  /** A detail that the product does not keep is refused, since the change would be lost. */
  async setHolder(party: PartyInput): Promise<Change> {
    const quote = this.quote();
    const [form, [holder]] = await Promise.all([this.form('holder'), holdersOf(this.habit, quote)]);
    if (!holder) throw new FailureError('NotSupported', 'Habit keeps no holder for this policy.');
    const { namespaces } = this.habit.catalogue.settings(quote.product);
    const properties = toProperties(form, answersFor(form, valuesOfParty(party, namespaces)));
    for (const path of detailsOfParty(party).keys()) {
      const isKept = form.some(({ namespace }) => namespace === namespaceOf(path, namespaces));
      // No address can be given without its country.
      if (isKept || path === 'address.country') continue;
      this.faults.push(fault(`change.holder.${path}`, 'is not kept by this product'));
    }
    const isEmpty = properties.length === 0 && this.faults.length === 0;
    this.faults.push(...faultIf(isEmpty, 'change.holder', 'must hold a detail that this product keeps'));
    return setHolderProperties(quote, holder.id, properties);
  }

  private async asset(id: string, path: string): Promise<string[]> {
    const asset = (await assetsOf(this.habit, this.record)).find((one) => itemIdOf(this.record, one) === id);
    return asset ? [asset.id] : this.refuse(path, 'item');
  }

  private refuse(path: string, noun: string): [] {
    this.faults.push(fault(path, `names no ${noun} of this ${this.kind}`));
    return [];
  }

  private async form(section: Section): Promise<Field[]> {
    return within(await this.habit.catalogue.quoteForm(this.ref.product, this.version()), section);
  }

  private version(): string | undefined {
    return habitData(this.record).memory?.version;
  }

  private quote(): Ref {
    const quote = quoteRefOf(this.record);
    if (!quote) throw new FailureError('NotSupported', 'Habit names no quote for this policy, which the change needs.');
    return quote;
  }
}
