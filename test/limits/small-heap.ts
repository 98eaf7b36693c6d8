import { createActor } from '../support/actor.js';
import { type ServerProcess, startProcess } from '../support/process.js';
import { useWorld, type WorldOptions } from '../support/world.js';

/** A world, with a real `covergraph serve` on a 512 MB heap that must still answer after each test. */
export function useSmallHeap(options: WorldOptions) {
  const world = useWorld(options);
  let server: ServerProcess;
  const nobody = createActor(
    () => server.url,
    undefined,
    async () => undefined,
  );
  beforeAll(async () => {
    server = await startProcess('serve', { ...world.settings(), nodeFlags: ['--max-old-space-size=512'] });
  });
  afterEach(async () => {
    expect((await nobody.fetch('/healthz')).status).toBe(200);
    expect(server.output).not.toContain('unexpected error');
  });
  // A test that fails must not leave it running. The world's own hook drops its database meanwhile.
  afterAll(() => server?.kill());
  return { world, nobody, as: (role) => world.as(role, {}, server), urlOf: (path) => server.url + path };
}

export function repeat(count, make) {
  return Array.from({ length: count }, (_, n) => make(n)).join(' ');
}

/** The setting that a request was refused by. Anything else is given as it came, so that a miss shows it. */
export function limitOf(answer) {
  const [error, ...more] = answer.errors ?? [];
  const refused = answer.status === 400 && !answer.data && more.length === 0;
  return refused && error.extensions.code === 'LIMIT_EXCEEDED'
    ? error.extensions.limit
    : JSON.stringify(answer).slice(0, 500);
}
