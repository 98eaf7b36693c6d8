import { type FieldError, invalidInput } from '../failures.js';
import type { Question } from '../question.js';
import { typedAmount } from './formats.js';
import { isUnreadable, type Reading, typedCountry, typedDay, typedDecimal, typedInstant, unreadable } from './typed.js';

export type Answers = Record<string, unknown>;

export interface AnswerRules {
  /** For a change: required questions may stay unanswered. */
  partial?: boolean;
  /** For a product whose questions are not all known: other keys pass as they are. */
  open?: boolean;
}

/** Gives the clean answers and every fault. Decimals and amounts come back as strings. `path` is dotted. */
export function checkAnswers(
  questions: readonly Question[],
  given: unknown,
  path: string,
  rules: AnswerRules = {},
): { answers: Answers; faults: FieldError[] } {
  const faults: FieldError[] = [];
  return { answers: readObject(questions, given ?? {}, path.split('.'), rules, faults), faults };
}

/** As `checkAnswers`, but throws `InvalidInput` if there is a fault. */
export function readAnswers(
  questions: readonly Question[],
  given: unknown,
  path: string,
  rules?: AnswerRules,
): Answers {
  const { answers, faults } = checkAnswers(questions, given, path, rules);
  if (faults.length > 0) throw invalidInput(faults);
  return answers;
}

function readObject(
  questions: readonly Question[],
  given: unknown,
  path: string[],
  rules: AnswerRules,
  faults: FieldError[],
): Answers {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    faults.push({ path, message: 'must be an object of answers by key' });
    return {};
  }
  const answers = new Map<string, unknown>();
  for (const [key, value] of Object.entries(given)) {
    const question = questions.find((candidate) => candidate.key === key);
    const at = [...path, key];
    let answer: unknown = rules.open ? value : unreadable("is not one of this product's questions");
    if (question?.type === 'LIST' && Array.isArray(value) && value.length > 0) {
      const entryRules = { open: rules.open };
      answer = value.map((entry, n) => readObject(question.fields ?? [], entry, [...at, `${n}`], entryRules, faults));
    } else if (question) answer = readValue(question, value);
    if (isUnreadable(answer)) faults.push({ path: at, message: answer.__unreadable });
    else answers.set(key, answer);
  }
  for (const { key, required } of rules.partial ? [] : questions) {
    if (required && !Object.hasOwn(given, key)) faults.push({ path: [...path, key], message: 'is required' });
  }
  return Object.fromEntries(answers);
}

const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

function readValue({ type, options = [] }: Question, value: unknown): Reading<unknown> {
  const text = typeof value === 'object' ? undefined : String(value);
  switch (type) {
    case 'TEXT':
      return text ?? unreadable('must be text');
    case 'INTEGER': {
      const decimal = typedDecimal(value);
      if (isUnreadable(decimal)) return decimal;
      return /^-?\d{1,15}$/.test(decimal) ? Number(decimal) : unreadable('must be a whole number');
    }
    case 'DECIMAL':
      return typedDecimal(value);
    case 'AMOUNT': {
      const decimal = typedDecimal(value);
      return isUnreadable(decimal) ? decimal : typedAmount(decimal, undefined);
    }
    case 'BOOLEAN':
      return BOOLEANS.get(text?.toLowerCase() ?? '') ?? unreadable('must be true or false');
    case 'DATE':
      return typedDay(value);
    case 'DATE_TIME':
      return typedInstant(value);
    case 'COUNTRY':
      return typedCountry(value);
    case 'CHOICE': {
      const values = options.map((option) => option.value);
      const chosen =
        values.find((one) => one === text) ?? values.find((one) => one.toLowerCase() === text?.toLowerCase());
      return chosen ?? unreadable(`must be one of ${values.join(', ')}`);
    }
    case 'LIST':
      return unreadable('must be a list with at least one entry');
    case 'JSON':
      return value;
  }
}
