import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import cors from '@fastify/cors';
import Fastify from 'fastify';
import { SetupError } from '../schema/setup-error.js';
import { Context } from '../services/context.js';
import { createAuthenticate } from './auth.js';
import { exportsIn } from './discover.js';
import { buildSubgraph } from './graphql/subgraph.js';
import { sendError } from './http-errors.js';
import type { Lifetime } from './lifetime.js';
import type { Routes, Site } from './site.js';

/** A gateway's id is taken over, so that one request can be followed through both logs. */
function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

/** Gives the URL that it listens on. */
export async function listen(parts: Pick<Site, 'app' | 'settings' | 'telemetry'>, lifetime: Lifetime): Promise<string> {
  const { app, settings } = parts;
  const authenticate = createAuthenticate(settings);
  const site: Site = {
    ...parts,
    schema: (await buildSubgraph()).schema,
    async contextOf({ id, headers }) {
      const origin = settings.PUBLIC_URL?.replace(/\/+$/, '') ?? `http://${headers.host}`;
      return new Context(app, await authenticate(headers.authorization), id, origin);
    },
  };

  const fastify = Fastify({
    bodyLimit: settings.MAX_BODY_BYTES,
    genReqId: requestIdOf,
    routerOptions: { maxParamLength: 2000 },
  });
  lifetime.onEnd(() => fastify.close());
  fastify.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  fastify.setErrorHandler((error, request, reply) => sendError(app, error, request, reply));
  if (settings.CORS_ORIGINS.length > 0) await fastify.register(cors, { origin: settings.CORS_ORIGINS });
  for (const routes of (await exportsIn(new URL('routes/', import.meta.url))) as Routes[]) {
    await fastify.register(async (scope) => routes(scope, site));
  }

  const { HOST: host, PORT: port } = settings;
  await fastify.listen({ host, port }).catch(({ code }: NodeJS.ErrnoException) => {
    const reason = code === 'EADDRINUSE' ? 'it is in use. Set PORT to another' : `${code}. Check HOST and PORT`;
    throw new SetupError(`Cannot listen on ${host}:${port}: ${reason}.`);
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(fastify.server.address() as AddressInfo).port}`;
}
