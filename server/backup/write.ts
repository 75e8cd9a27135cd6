import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Client } from "pg";
import { InputError } from "@/lib/model/errors";
import { appliedMigrations } from "@/server/db/migrate";
import { FORMAT, noRows, TABLES, VERSION, type Counts, type Table } from "./format";

/** A network may take many megabytes, so few are held at once. */
const READING: Record<Table, { order: string; batch: number }> = {
  Network: { order: "id", batch: 2 },
  Sweep: { order: "id", batch: 200 },
  SweepEvent: { order: "serial", batch: 500 },
};

/** Writes the database as it is at one moment, and changes nothing in it. The file gets its name only when whole. */
export async function writeBackup(client: Client, path: string): Promise<Counts> {
  const counts = noRows();
  const draft = `${path}.${process.pid}.part`;
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
  try {
    const { rows } = await client.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
    if (rows.length === 0) throw new InputError("This database holds nothing of treefront's to back up.");
    const lines = linesOf(client, await appliedMigrations(client), counts);
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, path);
    return counts;
  } finally {
    await rm(draft, { force: true });
    await client.query("ROLLBACK");
  }
}

async function* linesOf(client: Client, migrations: string[], counts: Counts): AsyncGenerator<string> {
  yield `${JSON.stringify({ format: FORMAT, version: VERSION, migrations, createdAt: new Date() })}\n`;
  for (const table of TABLES) {
    const { order, batch } = READING[table];
    await client.query(
      `DECLARE reading NO SCROLL CURSOR FOR SELECT row_to_json(t)::text AS json FROM "${table}" t ORDER BY ${order}`,
    );
    for (;;) {
      const { rows } = await client.query<{ json: string }>(`FETCH ${batch} FROM reading`);
      if (rows.length === 0) break;
      counts[table] += rows.length;
      for (const { json } of rows) yield `{"table":"${table}","row":${json}}\n`;
    }
    await client.query("CLOSE reading");
  }
  yield `${JSON.stringify({ rows: TABLES.reduce((sum, table) => sum + counts[table], 0) })}\n`;
}
