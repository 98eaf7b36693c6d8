import type { z } from 'zod';
import { SetupError } from '../../schema/setup-error.js';

/** Collects what is wrong with the settings, so that the operator hears of it all at once. */
export class Faults {
  private readonly lines: string[] = [];

  add(line: string): void {
    this.lines.push(line);
  }

  /** `prefix` turns a path within `value` into the name that the operator knows. */
  parse<Value>(schema: z.ZodType<Value>, value: unknown, prefix = ''): Value | undefined {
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
