import { createHash } from "node:crypto";
import {
  PostgresConnection,
  PostgresQueueBackend,
  runMigrations,
  withBackend,
  type BackendClasses,
} from "bullmq";
import pg from "pg";
import { poolConfig, schemaOf, withSession } from "@/server/db/database";

/** One of them waits for notifications. */
const CONNECTIONS = 5;

type Backend = BackendClasses<PostgresQueueBackend, pg.Pool> & { pool: pg.Pool };

/**
 * BullMQ on a pool of ours, whose connections are checked and set up like all others. Its tables are brought up to
 * date. They lie in a schema that belongs to that of treefront's tables, so two installations never share a job.
 */
export async function openBackend(url: string): Promise<Backend> {
  const schema = await withSession(url, async (client) => {
    const own = queueSchemaFor(await schemaOf(client));
    await runMigrations(client, own);
    return own;
  });
  const pool = new pg.Pool({ ...poolConfig(url, schema), max: CONNECTIONS });
  const classes = withBackend<PostgresQueueBackend, pg.Pool>(
    // Given a pool, BullMQ would take its default schema for granted.
    (name, options) =>
      new PostgresQueueBackend(Object.assign(new PostgresConnection(pool), { schema }), name, options, true),
  );
  return { ...classes, pool };
}

/** BullMQ takes only plain names. */
function queueSchemaFor(schema: string): string {
  if (schema === "public") return "bullmq";
  const isPlain = /^\w{1,56}$/.test(schema);
  return `bullmq_${isPlain ? schema : createHash("sha256").update(schema).digest("hex").slice(0, 16)}`;
}
