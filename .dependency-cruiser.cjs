// Imports point down this list only. See docs/architecture.md.
const layers = ['src', 'resolvers', 'services', 'datasources', 'ledger', 'schema'];
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const anyOf = (folders) => `^(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...layers
      .slice(1)
      .map((layer, index) =>
        forbid(`${layer}-imports-down`, { path: `^${layer}/` }, { path: anyOf(layers.slice(0, index + 1)) }),
      ),
    forbid('resolvers-call-services', { path: '^resolvers/' }, { path: anyOf(['datasources', 'ledger']) }),
    forbid(
      'providers-stay-apart',
      { path: '^datasources/([^/]+)/' },
      { path: '^datasources/[^/]+/', pathNot: '^datasources/($1|base|ports)/' },
    ),
    forbid(
      'only-the-registry-names-providers',
      { pathNot: '^datasources/(registry\\.ts|[^/]+/)' },
      { path: '^datasources/[^/]+/', pathNot: '^datasources/(base|ports)/' },
    ),
    forbid('sql-stays-in-the-ledger', { pathNot: '^ledger/' }, { path: '^node_modules/(kysely|pg)/' }),
    forbid('simulators-and-client-stand-alone', { path: anyOf(['simulators', 'client']) }, { path: anyOf(layers) }),
    forbid('only-the-demo-simulates', { path: anyOf(layers), pathNot: '^src/demo' }, { path: '^simulators/' }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
