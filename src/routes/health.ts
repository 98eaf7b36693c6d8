import { ping } from '../../ledger/ledger.js';
import type { Routes } from '../site.js';

/** Neither calls a provider: one that is down is no reason to restart this process or to take it out of service. */
export const healthRoutes: Routes = (fastify, { app }) => {
  fastify.get('/healthz', async () => ({ status: 'ok' }));
  fastify.get('/readyz', (_request, reply) =>
    ping(app.ledger).then(
      () => reply.send({ status: 'ok' }),
      () => reply.code(503).send({ status: 'the ledger cannot be reached' }),
    ),
  );
};
