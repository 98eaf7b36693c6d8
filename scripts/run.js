// The `covergraph` command, from this clone's source. A fresh build starts sooner than a TypeScript loader does.
await import('./build.js');
await import('../dist/src/cli.js');
