import { type DestinationStream, type Logger, pino } from 'pino';

/** An error's message and properties can quote the data that it tripped over, so little more than its place is kept. */
function describeError(error: unknown): object {
  if (!(typeof error === 'object' && error !== null && 'message' in error)) return { type: typeof error };
  const { name, message, code, stack = '' } = error as NodeJS.ErrnoException;
  return {
    type: name,
    code,
    message: String(message)
      .split(/['"`:{[(]|\d{4}|\S+@/)[0]
      ?.trim(),
    stack: stack
      .replace(message, '')
      .split('\n')
      .filter((line) => line.startsWith('    at '))
      .map((line) => line.trim()),
  };
}

export function createLog(level: string, destination?: DestinationStream): Logger {
  return pino({ level, base: undefined, serializers: { err: describeError } }, destination);
}
