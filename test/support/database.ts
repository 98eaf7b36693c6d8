import { randomUUID } from 'node:crypto';
import pg from 'pg';

function urlOf(name) {
  return `postgres://covergraph@localhost:5432/${name}?host=${process.env.TEST_POSTGRES_SOCKET}`;
}

export async function sql(url, text, values = []) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database, which can be taken away and brought back. */
export async function createDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = (text) => sql(urlOf('postgres'), text);
  await admin(`create database ${name}`);
  return {
    name,
    url: urlOf(name),
    sql: (text, values = []) => sql(urlOf(name), text, values),
    async goAway() {
      await admin(`alter database ${name} allow_connections false`);
      await admin(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`);
    },
    comeBack: () => admin(`alter database ${name} allow_connections true`),
    drop: () => admin(`drop database ${name} with (force)`),
  };
}
