import { openDatabase } from "@/server/db/database";
import { startEmbeddedPostgres } from "@/server/db/embedded/postgres";
import { removeFolder, scratchFolder } from "./server";

export type TestDatabase = Awaited<ReturnType<typeof startDatabase>>;

/** A real, migrated Postgres in a scratch folder. */
export async function startDatabase() {
  const folder = await scratchFolder();
  const postgres = await startEmbeddedPostgres(folder);
  const db = await openDatabase(postgres.url);
  return {
    url: postgres.url,
    db,
    async stop() {
      await db.$disconnect();
      await postgres.stop();
      await removeFolder(folder);
    },
  };
}
