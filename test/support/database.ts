import { inject } from "vitest";
import { openDatabase } from "@/server/db/database";
import { createDatabase } from "./cluster";

export type TestDatabase = Awaited<ReturnType<typeof startDatabase>>;

/** A migrated database of the caller's own, in the Postgres that all tests share. */
export async function startDatabase() {
  const { url, drop } = await createDatabase(inject("cluster"));
  const db = await openDatabase(url);
  return {
    url,
    db,
    async stop() {
      await db.$disconnect();
      await drop();
    },
  };
}
