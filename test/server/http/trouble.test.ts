import { afterAll, beforeAll, expect, test } from "vitest";
import { startDatabase } from "../../support/database";
import { startServer } from "../../support/server";
import { TRIANGLE } from "../../support/sweeps";

let database, server;
beforeAll(async () => {
  database = await startDatabase();
  const env = { DATABASE_URL: database.url, TREEFRONT_MAX_READ_SECONDS: "3" };
  server = await startServer({ env, args: ["--workers", "0"] });
});
afterAll(async () => {
  await server?.stop();
  await database?.stop();
});

/** What the database does at each new network, until the returned step is taken. */
async function onInsert(statement) {
  await database.db.$executeRawUnsafe(`
    CREATE FUNCTION trouble() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${statement}; RETURN NEW; END $$;
    CREATE TRIGGER trouble BEFORE INSERT ON "Network" FOR EACH ROW EXECUTE FUNCTION trouble()`);
  return () => database.db.$executeRaw`DROP FUNCTION trouble CASCADE`;
}

test("a full disk is named in plain words", async () => {
  const mend = await onInsert("RAISE disk_full");
  await expect(server.api.network.import.mutate(TRIANGLE)).rejects.toThrow(/^The database's disk is full\./);
  await mend();
});

test("an upload that outlasts its time is refused, and the next one is read", async () => {
  const mend = await onInsert("PERFORM pg_sleep(4); RAISE 'too late'");
  await expect(server.api.network.import.mutate(TRIANGLE)).rejects.toThrow("takes more than 3 s");
  await mend();
  const { id } = await server.api.network.import.mutate(TRIANGLE);
  expect(await server.api.network.list.query({})).toMatchObject([{ id }]);
});

test.each(["/sweeps/%", "/networks/%E0%A4", "/api/v1/sweeps/%", "/sweeps/%00"])(
  "%s is a bad request",
  async (path) => {
    expect((await fetch(server.url + path)).status).toBe(400);
  },
);
