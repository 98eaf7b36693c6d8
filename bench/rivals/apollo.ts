// The gateway of Apollo's guides: every default, RESTDataSource, and a dataloader that makes a call per parent.
import 'reflect-metadata';
import { RESTDataSource } from '@apollo/datasource-rest';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import DataLoader from 'dataloader';
import {
  Arg,
  Authorized,
  buildSchema,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import {
  BOOK_PATH,
  claimsPath,
  contributionsPath,
  HABIT_HEADERS,
  HABIT_URL,
  isAgent,
  PORT,
  pagePath,
  type Row,
  toClaim,
  toContribution,
  toPolicy,
} from './model.js';

class HabitApi extends RESTDataSource {
  override baseURL = HABIT_URL + BOOK_PATH;
  readonly claims = new DataLoader((ids: readonly string[]) => Promise.all(ids.map((id) => this.rows(claimsPath(id)))));
  readonly contributions = new DataLoader((ids: readonly string[]) =>
    Promise.all(ids.map((id) => this.rows(contributionsPath(id)))),
  );

  async rows(path: string): Promise<Row[]> {
    return (await this.get<{ elements?: Row[] }>(path, { headers: HABIT_HEADERS })).elements ?? [];
  }
}

interface Context {
  agent: boolean;
  habit: HabitApi;
}

@ObjectType()
class Money {
  @Field(() => String) amount!: string;
  @Field(() => String) currency!: string;
}

@ObjectType()
class Provider {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
}

@ObjectType()
class Interruption {
  @Field(() => String) effectiveAt!: string;
  @Field(() => String, { nullable: true }) reason?: string;
}

@ObjectType()
class Claim {
  @Field(() => ID) id!: string;
  @Field(() => String) number!: string;
  @Field(() => String) status!: string;
}

@ObjectType()
class Contribution {
  @Field(() => ID) id!: string;
  @Field(() => String) status!: string;
  @Field(() => String) dueDate!: string;
  @Field(() => Money) amount!: Money;
}

@ObjectType()
class Policy {
  @Field(() => ID) id!: string;
  @Field(() => String) number!: string;
  @Field(() => String) status!: string;
  @Field(() => String) providerStatus!: string;
  @Field(() => String) issuedAt!: string;
  @Field(() => String) updatedAt!: string;
  @Field(() => Provider) provider!: Provider;
  @Field(() => Interruption, { nullable: true }) cancellation!: Interruption | null;
  row!: Row;
}

@ObjectType()
class Policies {
  @Field(() => [Policy]) nodes!: Policy[];
}

@ObjectType()
class Claims {
  @Field(() => [Claim]) nodes!: Claim[];
}

@ObjectType()
class Contributions {
  @Field(() => [Contribution]) nodes!: Contribution[];
}

@InputType()
class PolicyFilter {
  @Field(() => ID) productId!: string;
}

@Resolver(() => Policy)
class PolicyResolver {
  @Authorized()
  @Query(() => Policies)
  async policies(
    @Ctx() { habit }: Context,
    @Arg('filter', () => PolicyFilter) _filter: PolicyFilter,
    @Arg('first', () => Int) first: number,
  ): Promise<Policies> {
    return { nodes: (await habit.rows(pagePath('policies'))).slice(0, first).map(toPolicy) };
  }

  @FieldResolver(() => Claims)
  async claims(@Ctx() { habit }: Context, @Root() { row }: Policy): Promise<Claims> {
    return { nodes: (await habit.claims.load(row.id)).map(toClaim) };
  }

  @FieldResolver(() => Contributions)
  async contributions(@Ctx() { habit }: Context, @Root() { row }: Policy): Promise<Contributions> {
    return { nodes: (await habit.contributions.load(row.quote_id)).map(toContribution) };
  }
}

const schema = await buildSchema({
  resolvers: [PolicyResolver],
  authChecker: ({ context }: { context: Context }) => context.agent,
});
const server = new ApolloServer<Context>({ schema });
await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: Number(PORT) },
  context: async ({ req }) => ({
    agent: await isAgent(req.headers.authorization),
    habit: new HabitApi({ cache: server.cache }),
  }),
});
