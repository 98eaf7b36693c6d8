// Fails if a client written against an earlier schema could break.
// Usage: check-schema.ts [EARLIER [CURRENT]], by default the last release and the emitted schema.
import { readFileSync } from 'node:fs';
import {
  buildASTSchema,
  findBreakingChanges,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInputObjectType,
  parse,
  print,
} from 'graphql';

function readSchema(path: string): GraphQLSchema {
  // Federation's directives are imported by `@link`, which graphql-js does not follow.
  return buildASTSchema(parse(readFileSync(path, 'utf8')), { assumeValidSDL: true });
}

/** What other subgraphs rely on: `@key` and `@shareable`. */
function directivesOn(type: GraphQLNamedType): string[] {
  return (type.astNode?.directives ?? []).filter(({ name }) => name.value !== 'oneOf').map((node) => print(node));
}

const isOneOf = (type: GraphQLNamedType): boolean => isInputObjectType(type) && type.isOneOf;

/** The breaks that graphql-js does not look for. */
function directiveChanges(earlier: GraphQLSchema, current: GraphQLSchema): string[] {
  return Object.values(earlier.getTypeMap()).flatMap((before) => {
    const after = current.getType(before.name);
    if (!after) return [];
    const lost = directivesOn(before).filter((directive) => !directivesOn(after).includes(directive));
    return [
      ...lost.map((directive) => `${before.name} lost ${directive}.`),
      ...(isOneOf(after) && !isOneOf(before) ? [`${before.name} became @oneOf.`] : []),
    ];
  });
}

const [earlierPath = 'schema/released.graphql', currentPath = 'schema/schema.graphql'] = process.argv.slice(2);
const earlier = readSchema(earlierPath);
const current = readSchema(currentPath);
const breaks = [
  ...findBreakingChanges(earlier, current).map(({ description }) => description),
  ...directiveChanges(earlier, current),
];

if (breaks.length > 0) {
  console.error([`${currentPath} breaks ${earlierPath}. Add and deprecate; do not remove.`, ...breaks].join('\n  - '));
  process.exitCode = 1;
} else {
  console.log(`${currentPath} keeps everything in ${earlierPath}.`);
}
