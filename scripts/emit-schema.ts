import { writeFile } from 'node:fs/promises';
import { buildSubgraph } from '../src/graphql/subgraph.js';

const { sdl } = await buildSubgraph();
await writeFile(new URL('../schema/schema.graphql', import.meta.url), sdl);
