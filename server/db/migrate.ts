import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import type { Client } from "pg";
import { InputError } from "@/lib/model/errors";
import { packagePath } from "@/server/package-path";

const PRISMA_MIGRATION_LOCK = 72707369;

/**
 * Applies `prisma/migrations`, all or nothing, keeping the same lock and records as `prisma migrate deploy`.
 * That command itself needs an engine which it downloads on first use.
 */
export async function migrate(client: Client): Promise<void> {
  await client.query("BEGIN");
  try {
    await client.query("SELECT pg_advisory_xact_lock($1)", [PRISMA_MIGRATION_LOCK]);
    await createRecords(client);
    const applied = await appliedMigrations(client);
    for (const name of await knownMigrations()) if (!applied.includes(name)) await apply(client, name);
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK");
    throw error;
  }
}

/** This version's migrations, in order. */
export async function knownMigrations(): Promise<string[]> {
  const entries = await readdir(packagePath("prisma/migrations"), { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

async function createRecords(client: Client): Promise<void> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id VARCHAR(36) PRIMARY KEY,
      checksum VARCHAR(64) NOT NULL,
      finished_at TIMESTAMPTZ,
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at TIMESTAMPTZ,
      started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    )`);
}

/** The database's migrations, in order. One that this version does not know is refused. */
export async function appliedMigrations(client: Client): Promise<string[]> {
  const { rows } = await client.query<{ migration_name: string }>(
    "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  const applied = rows.map((row) => row.migration_name).sort();
  const known = await knownMigrations();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown === undefined) return applied;
  throw new InputError(
    `The database belongs to a newer treefront or to another program (it has migration ${unknown}). ` +
      "It was left untouched.",
  );
}

export function sqlOf(migration: string): Promise<string> {
  return readFile(packagePath("prisma/migrations", migration, "migration.sql"), "utf8");
}

async function apply(client: Client, name: string): Promise<void> {
  const sql = await sqlOf(name);
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
  );
}
