import { Pool } from 'undici';
import { BOOK_PATH, HABIT_HEADERS, HABIT_URL, type Row } from './model.js';

const pool = new Pool(HABIT_URL);

/** One list from Habit, through bare undici. */
export async function readRows(path: string): Promise<Row[]> {
  const { body } = await pool.request({ method: 'GET', path: BOOK_PATH + path, headers: HABIT_HEADERS });
  const text = await body.text();
  return text ? JSON.parse(text).elements : [];
}
