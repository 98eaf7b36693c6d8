// Where settings come from: the environment, `.env`, and a YAML file.
import { existsSync, readFileSync } from 'node:fs';
import dotenv from 'dotenv';
import { parseDocument } from 'yaml';
import { SetupError } from '../../schema/setup-error.js';

/** Trimmed. A variable that is blank is absent. */
export type Env = Record<string, string>;

const DEFAULT_FILE = 'covergraph.yml';

/** Windows editors add a byte-order mark, and PowerShell writes UTF-16. */
function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    throw new SetupError(`${path} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** The environment wins over `.env`. */
export function readEnv(): Env {
  const entries = Object.entries({ ...(existsSync('.env') && dotenv.parse(readText('.env'))), ...process.env });
  return Object.fromEntries(entries.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])));
}

export function readSettingsFile(env: Env): unknown {
  const path = env.SETTINGS_FILE ?? (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : undefined);
  if (path === undefined) return {};
  const document = parseDocument(readText(path));
  const [error] = document.errors;
  // The parser's own message quotes the line, which may hold a secret.
  if (error) throw new SetupError(`${path} is not valid YAML: ${error.code} on line ${error.linePos?.[0].line}.`);
  return document.toJS() ?? {};
}
