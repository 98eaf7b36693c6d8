import { Field, InputType } from 'type-graphql';
import { about } from '../describe.js';
import { MoneyInput } from './common.js';

@InputType(about('A road haulier to insure.'))
export class HaulageRiskInput {
  @Field(() => MoneyInput, about('The sum insured.')) sumInsured!: MoneyInput;
}
