import type { Client } from "pg";
import { inSession, reach } from "./database";
import { joinRunning } from "./embedded/ownership";
import { startEmbeddedPostgres } from "./embedded/postgres";

export interface DatabasePlace {
  /** Where the embedded Postgres lives. Unused when `databaseUrl` is given. */
  dataFolder: string;
  databaseUrl?: string;
}

/** Lends a connection, whether or not a server runs. An embedded Postgres is left as it was found: up or down. */
export async function visitDatabase<Outcome>(
  { dataFolder, databaseUrl }: DatabasePlace,
  work: (client: Client) => Promise<Outcome>,
): Promise<Outcome> {
  const lend = (client: Client): Promise<Outcome> => inSession(client, work);
  const client = databaseUrl === undefined ? await joinRunning(dataFolder) : await reach(databaseUrl);
  if (client) return lend(client);
  const postgres = await startEmbeddedPostgres(dataFolder);
  try {
    return await lend(await reach(postgres.url));
  } finally {
    await postgres.stop();
  }
}
