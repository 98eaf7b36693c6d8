// The SDK plugin types one parameter as `any`, and has no setting for it.
import { readFileSync, writeFileSync } from 'node:fs';

const file = process.argv[2];
writeFileSync(file, readFileSync(file, 'utf8').replace('variables?: any', 'variables?: unknown'));
