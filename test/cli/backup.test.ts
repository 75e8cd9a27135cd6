import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { TABLES } from "@/server/backup/format";
import { writeBackup } from "@/server/backup/write";
import { visitDatabase } from "@/server/db/visit";
import { removeFolder, scratchFolder } from "@/test/support/folders";
import { startServer } from "@/test/support/server";
import { A_TO_C, endedSweep, TRIANGLE } from "@/test/support/sweeps";
import { treefront } from "./run";

let folder, server, sweep, text;
const run = (line) => treefront(folder, line);
const visit = (data, work) => visitDatabase({ dataFolder: join(folder, data) }, work);
const query = (data, sql) => visit(data, async (client) => (await client.query(sql)).rows);
const rowsIn = (file) =>
  gunzipSync(readFileSync(join(folder, file)))
    .toString()
    .replace(/"serial":\d+,/g, "")
    .split("\n")
    .slice(1);

beforeAll(async () => {
  vi.stubEnv("DATABASE_URL", "");
  folder = await scratchFolder();
  server = await startServer({ data: join(folder, "live") });
  const { id: networkId } = await server.api.network.import.mutate(TRIANGLE);
  const { id } = await server.api.sweep.start.mutate({ networkId, ...A_TO_C, name: `Zürich "\\' \u2028 🌲` });
  await endedSweep(server, id);
  await server.api.sweep.pin.mutate({ id, delay: 0.2, name: "Chosen", note: "two\nlines" });
  const edits = { prices: [{ link: "ac", price: "4" }] };
  await endedSweep(
    server,
    (await server.api.sweep.start.mutate({ networkId, ...A_TO_C, parentId: id, edits })).id,
  );
  sweep = await server.api.sweep.get.query({ id });
  await visit("live", (client) => writeBackup(client, join(folder, "whole")));
  text = gunzipSync(readFileSync(join(folder, "whole"))).toString();
});
afterAll(async () => {
  await server?.stop();
  await removeFolder(folder);
});

test("everything moves from a running server to a new folder, and no Postgres is left there", async () => {
  expect((await run("backup first --data live")).stdout).toContain("Wrote 2 networks and 2 sweeps");
  expect((await run("restore first --data moved")).stdout).toContain("Added 2 networks and 2 sweeps");
  expect((await run("backup second --data moved")).exit).toBe(0);
  expect(rowsIn("second")).toEqual(rowsIn("first"));
  expect(existsSync(join(folder, "moved/postgres/postmaster.pid"))).toBe(false);
});

test("a restore brings back what was deleted, and leaves the rest as it is", async () => {
  const [copy] = await server.api.sweep.list.query({});
  await server.api.sweep.rename.mutate({ id: copy.id, name: "Renamed since" });
  await server.api.sweep.delete.mutate({ id: sweep.id });
  expect((await run("restore whole --data live")).stdout).toMatch(
    /Added 0 networks and 1 sweep.*there already/s,
  );
  expect(await server.api.sweep.get.query({ id: sweep.id })).toEqual(sweep);
  expect((await server.api.sweep.get.query({ id: copy.id })).name).toBe("Renamed since");
});

test("a backup shows one moment, whatever is written meanwhile", async () => {
  await visit("live", (client) => writeBackup(client, join(folder, "before")));
  await visit("live", (client) => {
    const meddling = async (sql) => {
      if (sql.startsWith("CLOSE")) await server.api.sweep.rename.mutate({ id: sweep.id, name: "Meanwhile" });
      return client.query(sql);
    };
    return writeBackup({ query: meddling }, join(folder, "during"));
  });
  expect(rowsIn("during")).toEqual(rowsIn("before"));
  expect((await server.api.sweep.get.query({ id: sweep.id })).name).toBe("Meanwhile");
});

test.each([
  ["cut short", () => gzipSync(text).subarray(0, -12), /damaged/],
  [
    "with a wrong checksum",
    () => gzipSync(text).map((byte, at, all) => (at === all.length - 6 ? ~byte : byte)),
    /damaged/,
  ],
  ["short of a row", () => gzipSync(text.replace(/.*"SweepEvent".*\n/, "")), /not all there/],
  ["of another kind", () => "from,to\n", /no treefront backup/],
  ["of a newer format", () => gzipSync(text.replace('"version":1', '"version":2')), /newer treefront/],
  [
    "of a newer schema",
    () => gzipSync(text.replace('"migrations":[', '$&"9999_future",')),
    /newer treefront/,
  ],
])("a file %s is refused before a database is made", async (_, bytes, message) => {
  writeFileSync(join(folder, "bad"), bytes());
  expect(await run("restore bad --data never")).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(folder, "never"))).toBe(false);
});

test("rows that do not fit together add nothing", async () => {
  const renamed = text.replace(/"(id|parentId)":"/g, "$&other-").replace(/"networkId":"/g, "$&missing-");
  writeFileSync(join(folder, "bad"), gzipSync(renamed));
  expect((await run("restore bad --data live")).stderr).toMatch(/damaged.*Nothing was restored/);
  expect(await server.api.network.list.query({})).toHaveLength(2);
});

test("a backup replaces no other kind of file, and wants a database", async () => {
  writeFileSync(join(folder, "links.csv"), "mine");
  expect((await run("backup links.csv --data live")).stderr).toContain("is no treefront backup");
  expect(readFileSync(join(folder, "links.csv"), "utf8")).toBe("mine");
  expect((await run("backup out --data typo")).stderr).toMatch(/no database in .*typo.*--data/);
  expect((await run("backup no/out --data live")).stderr).toContain("Cannot write no/out: no such file");
});

test("no table is left out of a backup unawares", async () => {
  const tables = await query("live", "SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const leftOut = ["_prisma_migrations", "SweepShare", "Session"];
  expect(tables.map((row) => row.tablename).sort()).toEqual([...TABLES, ...leftOut].sort());
});

test("a database from a newer version is neither read nor written", async () => {
  await server.api.sweep.delete.mutate({ id: sweep.id });
  await query(
    "live",
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', '', '9999_future', now())",
  );
  for (const line of ["backup newer --data live", "restore whole --data live"])
    expect(await run(line)).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(/newer treefront.*untouched/),
    });
  expect(await server.api.sweep.list.query({})).toHaveLength(1);
  expect(readdirSync(folder).filter((name) => name.startsWith("newer"))).toEqual([]);
});
