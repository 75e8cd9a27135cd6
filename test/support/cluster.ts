import { randomBytes } from "node:crypto";
import { appendFile } from "node:fs/promises";
import { join } from "node:path";
import { openDatabase, withSession } from "@/server/db/database";
import { startEmbeddedPostgres } from "@/server/db/embedded/postgres";
import { removeFolder, scratchFolder } from "./folders";

const SETTINGS = "fsync = off\nfull_page_writes = off\nautovacuum = off\nmax_connections = 500\n";

const addressIn = (cluster: string, name: string) =>
  Object.assign(new URL(cluster), { pathname: `/${name}` }).href;
const run = (url: string, sql: string) => withSession(url, (client) => client.query(sql));

/** One Postgres for a whole run of the tests. It need not outlive a power cut. */
export async function startCluster() {
  const folder = await scratchFolder();
  await (await startEmbeddedPostgres(folder)).stop();
  await appendFile(join(folder, "postgres/postgresql.conf"), SETTINGS);
  const { url, stop } = await startEmbeddedPostgres(folder);
  await run(url, "CREATE DATABASE migrated");
  await (await openDatabase(addressIn(url, "migrated"))).$disconnect();
  return { url, stop: () => stop().then(() => removeFolder(folder)) };
}

/** A new database, by default with treefront's tables and nothing in them. */
export async function createDatabase(cluster: string, template: "migrated" | "template0" = "migrated") {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await run(cluster, `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  return { url: addressIn(cluster, name), drop: () => run(cluster, `DROP DATABASE ${name} (FORCE)`) };
}
