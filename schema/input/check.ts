import { getMetadataStorage as getValidators, validateSync } from 'class-validator';
import { getMetadataStorage } from 'type-graphql';
import { type FieldError, invalidInput } from '../failures.js';
import { isUnreadable, type Reading, tidy, unreadable } from './typed.js';

type Fields = Record<string, unknown>;
type Normaliser = (value: string, owner: never) => Reading;

const MAX_TEXT_LENGTH = 10_000;
const normalisers = new WeakMap<object, Map<string | symbol, Normaliser>>();
const validated = new WeakMap<object, boolean>();
const requiredFields = new WeakMap<object, Set<string>>();

/** Rewrites a typed value into its clean form before the validators run. Its siblings are tidy by then. */
export function Normalise<Owner>(normaliser: (value: string, owner: Owner) => Reading): PropertyDecorator {
  return (prototype, field) => {
    normalisers.set(prototype, (normalisers.get(prototype) ?? new Map()).set(field, normaliser));
  };
}

/**
 * Cleans an input in place and lists every faulty field, at any depth. Afterwards null and blank values are
 * absent, so the rest of the program knows one way to say "not given".
 */
export function checkInput(input: object, path: string[] = []): FieldError[] {
  const faults: FieldError[] = [];
  const fields = input as Fields;
  const accept = (key: string, value: unknown): void => {
    if (isUnreadable(value)) faults.push({ path: [...path, key], message: value.__unreadable });
    // A list keeps its positions, so that paths still point at the right entry.
    if (Array.isArray(input) ? isUnreadable(value) : isUnreadable(value) || value === null || value === '') {
      delete fields[key];
    } else fields[key] = value;
  };

  for (const [key, value] of Object.entries(input)) {
    const clean = typeof value === 'string' ? readText(value) : value;
    accept(key, clean === '' && isRequired(input, key) ? unreadable('must not be blank') : clean);
    const kept = fields[key];
    if (typeof kept === 'object' && kept !== null) faults.push(...checkInput(kept, [...path, key]));
  }
  if (!isInputClass(input)) return faults;

  for (let type = Object.getPrototypeOf(input); type; type = Object.getPrototypeOf(type)) {
    for (const [key, normalise] of normalisers.get(type) ?? []) {
      const value = fields[String(key)];
      if (typeof value === 'string') accept(String(key), normalise(value, input as never));
    }
  }
  if (!hasValidators(input)) return faults;
  const options = { skipMissingProperties: true, forbidUnknownValues: false, stopAtFirstError: true };
  for (const { property, constraints = {} } of validateSync(input, options)) {
    const [message = 'is not valid'] = Object.values(constraints);
    faults.push({
      path: [...path, property],
      message: message.startsWith(`${property} `) ? message.slice(property.length + 1) : message,
    });
  }
  return faults;
}

/** As `checkInput`, but throws `InvalidInput` if there is a fault. */
export function readInput<Input extends object>(input: Input): Input {
  const faults = checkInput(input);
  if (faults.length > 0) throw invalidInput(faults);
  return input;
}

/** Adds further faults, except on a field that already has one or lies within one that has. */
export function mergeFaults(known: FieldError[], further: FieldError[]): FieldError[] {
  const merged = [...known];
  for (const candidate of further) {
    const covered = merged.some(({ path }) => path.length > 0 && path.every((key, at) => key === candidate.path[at]));
    if (!covered) merged.push(candidate);
  }
  return merged;
}

function readText(text: string): Reading {
  if (text.length > MAX_TEXT_LENGTH) return unreadable(`must be ${MAX_TEXT_LENGTH} characters at most`);
  const clean = tidy(text);
  if (clean.includes('\ufffd'))
    return unreadable('has a character that was lost in encoding. Send the request as UTF-8');
  return /[^\P{Cc}\t\n\r]|\p{Cs}/u.test(clean) ? unreadable('must not contain control characters') : clean;
}

function isInputClass(input: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(input);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null && !Array.isArray(input);
}

/** class-validator searches all its classes on each call, also for an input that has no rule. */
function hasValidators({ constructor: type }: object): boolean {
  if (!validated.has(type))
    validated.set(type, getValidators().getTargetValidationMetadatas(type, '', true, false).length > 0);
  return validated.get(type) as boolean;
}

function isRequired(input: object, key: string): boolean {
  if (!isInputClass(input)) return false;
  let required = requiredFields.get(input.constructor);
  if (!required) {
    const { fields, classDirectives } = getMetadataStorage();
    // Without its one field, a `@oneOf` input would be empty.
    const oneOf = classDirectives.some(
      ({ target, directive }) => input instanceof target && directive.nameOrDefinition === '@oneOf',
    );
    const own = fields.filter(({ target, typeOptions }) => input instanceof target && (oneOf || !typeOptions.nullable));
    required = new Set(own.map(({ name }) => name));
    requiredFields.set(input.constructor, required);
  }
  return required.has(key);
}
