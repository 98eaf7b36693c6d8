// Loaded only when an OTLP endpoint is set. Without it, the spans that the code opens cost next to nothing.
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import type { Logger } from 'pino';
import type { Lifetime } from './lifetime.js';
import type { Env } from './settings/sources.js';

export function startTracing(variables: Env, log: Logger, lifetime: Lifetime): void {
  // The SDK reads the environment itself, and so would miss what stands in `.env`.
  Object.assign(process.env, variables);
  const provider = new NodeTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': 'covergraph' }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();
  lifetime.onEnd(() => provider.shutdown().catch((err: unknown) => log.warn({ err }, 'the last spans were not sent')));
}
