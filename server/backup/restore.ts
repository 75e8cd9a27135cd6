import pg, { type Client } from "pg";
import { InputError } from "@/lib/model/errors";
import { migrate, sqlOf } from "@/server/db/migrate";
import { noRows, readBackup, TABLES, type Counts, type Entry } from "./format";

const BATCH_LENGTH = 4_000_000;

/** Reads a backup to its end, and so refuses a damaged or newer one before any database is opened. */
export async function checkBackup(path: string): Promise<Counts> {
  const counts = noRows();
  for await (const { table } of readBackup(path)) counts[table]++;
  return counts;
}

/** Adds the networks and sweeps that the database lacks, all or nothing, and counts them. What it has stays as it is. */
export async function restoreBackup(client: Client, path: string): Promise<Counts> {
  await migrate(client);
  await client.query("BEGIN");
  try {
    // Rows wait in temporary tables, so that a copy may come before the original that it refers to.
    for (const table of TABLES)
      await client.query(
        `CREATE TEMP TABLE "new${table}" (LIKE "${table}" INCLUDING DEFAULTS) ON COMMIT DROP`,
      );
    for await (const batch of inBatches(readBackup(path))) await stage(client, batch);
    const added = await merge(client);
    // An older backup holds the times as its database did.
    await client.query(await sqlOf("0002_times_in_utc"));
    await client.query("COMMIT");
    return added;
  } catch (error) {
    await client.query("ROLLBACK");
    // These classes are wrong values, broken constraints and unknown columns.
    if (!(error instanceof pg.DatabaseError && /^(22|23|42703)/.test(error.code ?? ""))) throw error;
    throw new InputError(`${path} is damaged (${error.message}). Nothing was restored.`);
  }
}

async function* inBatches(entries: AsyncIterable<Entry>): AsyncGenerator<Entry[]> {
  let batch: Entry[] = [];
  let length = 0;
  for await (const entry of entries) {
    if (batch[0] && (batch[0].table !== entry.table || length > BATCH_LENGTH)) {
      yield batch;
      [batch, length] = [[], 0];
    }
    batch.push(entry);
    length += entry.length;
  }
  if (batch.length > 0) yield batch;
}

/** A column that an older backup lacks takes its default. Events get new serials, in the same order. */
async function stage(client: Client, batch: Entry[]): Promise<void> {
  const { table, row } = batch[0]!;
  const columns = Object.keys(row)
    .filter((name) => name !== "serial")
    .map((name) => client.escapeIdentifier(name))
    .join();
  await client.query(
    `INSERT INTO "new${table}" (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::"${table}", $1)`,
    [JSON.stringify(batch.map((entry) => entry.row))],
  );
}

async function merge(client: Client): Promise<Counts> {
  const count = async (sql: string): Promise<number> => (await client.query(sql)).rowCount ?? 0;
  // A sweep that is here already keeps its own events.
  await client.query(`DELETE FROM "newSweepEvent" WHERE "sweepId" IN (SELECT id FROM "Sweep")`);
  await client.query(`UPDATE "newSweep" SET status = 'queued' WHERE status = 'running'`);
  return {
    Network: await count(`INSERT INTO "Network" SELECT * FROM "newNetwork" ON CONFLICT (id) DO NOTHING`),
    Sweep: await count(`INSERT INTO "Sweep" SELECT * FROM "newSweep" ON CONFLICT (id) DO NOTHING`),
    SweepEvent: await count(`INSERT INTO "SweepEvent" SELECT * FROM "newSweepEvent"`),
  };
}
