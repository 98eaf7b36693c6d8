// What a support record shows of a request or a reply.
import { parseJson } from '../base/reply.js';

const MASK = '***';
const CREDENTIAL = /^authorization$|secret|password|token$/i;
const FILE_CONTENT = 'dataAttachmentFileZip';
const MAX_LENGTH = 500_000;

/** Masks credentials by their key and by their value, as an error may echo one. A file's content is left out. */
export function masked(value: unknown, secrets: readonly string[]): unknown {
  const text = JSON.stringify(value, (key, field: unknown) => {
    if (CREDENTIAL.test(key)) return MASK;
    if (typeof field !== 'string') return field;
    if (key === FILE_CONTENT) return `${MASK} (${Buffer.byteLength(field, 'base64')} bytes)`;
    return secrets.reduce((clean, secret) => clean.replaceAll(secret, MASK), field);
  });
  if (text === undefined) return undefined;
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}… (cut)` : parseJson(text);
}
