import { afterAll, beforeAll, expect, test } from "vitest";
import { connect, openDatabase } from "@/server/db/database";
import { migrate } from "@/server/db/migrate";
import { startDatabase, type TestDatabase } from "@/test/support/database";

let database: TestDatabase;
beforeAll(async () => void (database = await startDatabase()));
afterAll(() => database?.stop());

test("servers that start together apply each migration once", async () => {
  await database.db.$executeRaw`CREATE DATABASE together`;
  const url = database.url.replace(/\w+\?/, "together?");
  const clients = await Promise.all([url, url, url].map(connect));
  await Promise.all(clients.map(migrate));
  const query = "SELECT migration_name, checksum FROM _prisma_migrations ORDER BY 1";
  expect((await clients[0].query(query)).rows).toEqual(await database.db.$queryRawUnsafe(query));
  await Promise.all(clients.map((client) => client.end()));
});

const NETWORK = { name: "n", format: "csv", siteCount: 0, linkCount: 0, content: "{}" };

test("times are stored truly in any zone, and those of earlier versions are put right", async () => {
  const { db } = database;
  expect(await db.$queryRaw`SELECT reset_val FROM pg_settings WHERE name = 'TimeZone'`).toEqual([
    { reset_val: "America/New_York" },
  ]);
  const { id, createdAt } = await db.network.create({ data: NETWORK });
  const hoursAhead = async () =>
    (
      await db.$queryRaw`SELECT round(extract(epoch FROM "createdAt" - now()) / 3600)::int AS n FROM "Network"`
    )[0].n;
  expect(await hoursAhead()).toBe(0);

  await db.$executeRaw`UPDATE "Network" SET "createdAt" = "createdAt" + interval '5 hours'`;
  await db.$executeRaw`DELETE FROM _prisma_migrations WHERE migration_name LIKE '0002%'`;
  expect(await hoursAhead()).toBe(5);
  await (await openDatabase(database.url)).$disconnect();
  const mended = await db.network.findUnique({ where: { id } });
  expect(Math.abs(mended.createdAt - createdAt)).toBeLessThan(60_000);
});

test("a database from a newer version is refused", async () => {
  await database.db.$executeRaw`
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', '', '9999_future', now())`;
  await expect(openDatabase(database.url)).rejects.toThrow(/newer treefront.*9999_future/);
});
