// Habit takes no reference of ours. Whether a write arrived is told by comparing its records with how they were before.
import type { Verdict } from '../ports/write.js';
import type { Change } from './api.js';
import { dataOf, type HabitFields, type HabitProperty, type HabitRow, toData } from './wire.js';

/** A write that adds a row to a list, with the ids that the list had. */
export interface Addition {
  change: Change;
  known: string[];
}

export function addition(change: Change, rows: HabitRow[]): Addition {
  return { change, known: rows.map(({ id }) => id) };
}

export function addedSince({ known }: Addition, rows: HabitRow[]): HabitRow[] {
  return rows.filter(({ id }) => !known.includes(id));
}

export function holds(row: HabitFields, properties: HabitProperty[]): boolean {
  return properties.every(({ namespace, data }) => toData(dataOf(row, namespace)) === data);
}

export function verdictOn<Result>(result: Result | undefined | false): Verdict<Result> {
  return result ? { is: 'done', result } : { is: 'absent' };
}
