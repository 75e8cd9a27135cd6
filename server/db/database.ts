import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { InputError } from "@/lib/model/errors";
import { databaseTrouble, describeError } from "@/server/errors";
import { waysToConnect } from "./address";
import { PrismaClient, type Prisma } from "./generated/client";
import { migrate } from "./migrate";
import { prepareSession, Session, type SessionConfig } from "./session";

export type Database = PrismaClient;
/** The database, or one of its transactions. */
export type Tables = Prisma.TransactionClient;

/** The way that worked for each address, so that a pool need not try the others. */
const settled = new Map<string, SessionConfig>();

/** Connects, and brings the tables up to this version. */
export async function openDatabase(url: string): Promise<Database> {
  const schema = await withSession(url, async (client) => {
    await refuseSharedSessions(url, client);
    await migrate(client);
    return schemaOf(client);
  });
  // Prisma names the schema in its queries, so it must be the one that the address's search path gave the tables.
  return new PrismaClient({ adapter: new PrismaPg(poolConfig(url), { schema }) });
}

export async function withSession<Outcome>(
  url: string,
  work: (client: pg.Client) => Promise<Outcome>,
): Promise<Outcome> {
  return inSession(await reach(url), work);
}

/** Ends the connection afterwards. A fault that whoever runs the database must mend becomes an `InputError`. */
export async function inSession<Outcome>(
  client: pg.Client,
  work: (client: pg.Client) => Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await work(client);
  } catch (error) {
    const trouble = databaseTrouble(error);
    throw trouble ? new InputError(trouble) : error;
  } finally {
    await client.end();
  }
}

export async function schemaOf(client: pg.Client): Promise<string> {
  return (await client.query<{ schema: string }>("SELECT current_schema() AS schema")).rows[0]!.schema;
}

/** A pooler that hands one session to two clients would lose their settings and notifications. */
async function refuseSharedSessions(url: string, client: pg.Client): Promise<void> {
  const sessionOf = async (each: pg.Client): Promise<number> =>
    (await each.query<{ id: number }>("SELECT pg_backend_pid() AS id")).rows[0]!.id;
  const [before, other, after] = [
    await sessionOf(client),
    await withSession(url, sessionOf),
    await sessionOf(client),
  ];
  if (before === other || before !== after)
    throw new InputError(
      "DATABASE_URL leads to a pooler that shares sessions. treefront needs PgBouncer's pool_mode = session, or Postgres itself.",
    );
}

/**
 * For an address that has been reached. A pool's timeout would also cut short the wait for a free connection, so it
 * has none.
 */
export function poolConfig(url: string, searchPath?: string): pg.PoolConfig {
  const config = settled.get(url)!;
  const onConnect = (client: pg.ClientBase): Promise<void> => prepareSession(client, config, searchPath);
  return { ...config, Client: Session, onConnect, connectionTimeoutMillis: undefined };
}

/** A first connection, whose failure says what to do. */
export function reach(url: string): Promise<pg.Client> {
  return connect(url).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot reach the database: ${describeError(error)}. Check DATABASE_URL.`);
  });
}

/** One plain connection, for work that needs a session of its own. */
export async function connect(url: string): Promise<pg.Client> {
  const errors: Error[] = [];
  for (const config of waysToConnect(url)) {
    const client = new Session(config);
    // A lost connection fails the next query; unheard, it would end the process instead.
    client.on("error", () => {});
    try {
      await client.connect();
      await prepareSession(client, config);
      settled.set(url, config);
      return client;
    } catch (error) {
      errors.push(error as Error);
      void client.end();
    }
  }
  // That a server has no TLS, or takes nothing else, is rarely the news.
  throw errors.find(({ message }) => !/does not support SSL|no encryption/.test(message)) ?? errors[0]!;
}
