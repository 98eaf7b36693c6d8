// Where settings come from: the environment, `.env`, and a YAML file.
import { existsSync, readFileSync } from 'node:fs';
import dotenv from 'dotenv';
import { parseDocument } from 'yaml';
import { SetupError } from '../../schema/setup-error.js';

/** Trimmed. A variable that is blank is absent. */
export type Env = Record<string, string>;

const DEFAULT_FILE = 'covergraph.yml';

/** Windows editors add a byte-order mark, and PowerShell writes UTF-16. A code page cannot be told, so it is refused. */
function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'ERR_ENCODING_INVALID_ENCODED_DATA' ? 'save it as UTF-8' : code;
    throw new SetupError(`${path} cannot be read (${reason}).`);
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
