import type { z } from 'zod';
import { SetupError } from '../../schema/setup-error.js';

/** People quote numbers and booleans in YAML. Where the setting wants one, the text is read as that, in place. */
function unquote(root: unknown, issues: z.core.$ZodIssue[]): void {
  for (const issue of issues) {
    if (issue.code !== 'invalid_type') continue;
    const parent = Object(issue.path.slice(0, -1).reduce((inner: unknown, key) => Object(inner)[key], root));
    const key = issue.path.at(-1) ?? '';
    const text = typeof parent[key] === 'string' ? parent[key].trim().toLowerCase() : '';
    if (issue.expected === 'number' && /^-?\d+(\.\d+)?$/.test(text)) parent[key] = Number(text);
    if (issue.expected === 'boolean' && /^(true|false)$/.test(text)) parent[key] = text === 'true';
  }
}

/** Collects what is wrong with the settings, so that the operator hears of it all at once. */
export class Faults {
  private readonly lines: string[] = [];

  add(line: string): void {
    this.lines.push(line);
  }

  /** `prefix` turns a path within `value` into the name that the operator knows. */
  parse<Value>(schema: z.ZodType<Value>, value: unknown, prefix = ''): Value | undefined {
    const first = schema.safeParse(value);
    if (first.success) return first.data;
    unquote(value, first.error.issues);
    const { data, error } = schema.safeParse(value);
    for (const { path, message } of error?.issues ?? []) {
      const name = `${prefix}${path.join('.')}`.replace(/[._: ]+$/, '');
      this.add(`${name}${/^[a-z]/.test(message) ? '' : ':'} ${message}`);
    }
    return data;
  }

  get any(): boolean {
    return this.lines.length > 0;
  }

  toError(): SetupError {
    return new SetupError(['The settings have faults:', ...this.lines].join('\n  - '));
  }
}
