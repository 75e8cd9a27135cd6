import { afterAll, beforeAll, expect, test } from "vitest";
import { connect, openDatabase } from "@/server/db/database";
import { migrate } from "@/server/db/migrate";
import { startDatabase, type TestDatabase } from "@/test/support/database";

let database: TestDatabase;
beforeAll(async () => void (database = await startDatabase()));
afterAll(() => database?.stop());

test("servers that start together apply each migration once", async () => {
  await database.db.$executeRaw`CREATE DATABASE together`;
  const url = database.url.replace("/postgres?", "/together?");
  const clients = await Promise.all([url, url, url].map(connect));
  await Promise.all(clients.map(migrate));
  const query = "SELECT migration_name, checksum FROM _prisma_migrations ORDER BY 1";
  expect((await clients[0].query(query)).rows).toEqual(await database.db.$queryRawUnsafe(query));
  await Promise.all(clients.map((client) => client.end()));
});

test("a database from a newer version is refused", async () => {
  await database.db.$executeRaw`
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', '', '9999_future', now())`;
  await expect(openDatabase(database.url)).rejects.toThrow(/newer treefront.*9999_future/);
});
