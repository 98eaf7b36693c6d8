// Makes the emitted schema the one that later changes must not break. Run it when releasing.
import { copyFileSync } from 'node:fs';

copyFileSync(
  new URL('../schema/schema.graphql', import.meta.url),
  new URL('../schema/released.graphql', import.meta.url),
);
