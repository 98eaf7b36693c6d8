import { Simulator } from '../../simulators/kit/simulator.js';

/** Stands in for an OTLP collector. A server sends it the rest of its spans when it stops. */
export async function startCollector() {
  const simulator = await new Simulator({
    id: 'OTEL',
    initial: () => ({}),
    routes: () => [{ name: 'traces', method: 'POST', path: '/v1/traces', handle: () => ({ json: {} }) }],
    env: (_state, url) => ({ EXPORTER_OTLP_ENDPOINT: url }),
    decline: { status: 400 },
  }).start();
  const batches = () => simulator.calls('traces').flatMap(({ json }) => json.resourceSpans);
  const spans = () => batches().flatMap(({ scopeSpans }) => scopeSpans.flatMap(({ spans }) => spans));
  return Object.assign(simulator, { batches, spans });
}

export function attributesOf({ attributes }) {
  return Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
}
