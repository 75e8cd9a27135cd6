import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { connect } from "@/server/db/database";
import { startDatabase } from "../support/database";
import { removeFolder, scratchFolder } from "../support/folders";
import { startServer } from "../support/server";
import { A_TO_C, endedSweep, figuresOf, TRIANGLE, TRIANGLE_FRONT } from "../support/sweeps";
import { startWorker } from "../support/worker";

let database, folder, bouncer, pooled;

beforeAll(async () => {
  [database, folder] = await Promise.all([startDatabase(), scratchFolder()]);
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  probe.close();
  const own = new URL(database.url);
  const target = `host=127.0.0.1 port=${own.port} dbname=${own.pathname.slice(1)}`;
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, "users"), `"${own.username}" "${own.password}"\n`);
  writeFileSync(
    join(folder, "pgbouncer.ini"),
    `[databases]\nsession = ${target} pool_mode=session\ntransaction = ${target} pool_mode=transaction\n` +
      `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\ndefault_pool_size = 50\n` +
      `auth_type = scram-sha-256\nauth_file = ${join(folder, "users")}\n`,
  );
  const user = process.getuid() === 0 ? ["--user", "nobody"] : [];
  bouncer = spawn("pgbouncer", [...user, join(folder, "pgbouncer.ini")], { stdio: "ignore" });
  pooled = (mode) => `postgresql://${own.username}:${own.password}@127.0.0.1:${port}/${mode}`;
  await vi.waitFor(async () => (await connect(pooled("session"))).end(), { timeout: 30_000 });
});

afterAll(async () => {
  bouncer?.kill();
  await database?.stop();
  await removeFolder(folder);
});

test("a server and a worker sweep through PgBouncer in session mode", async () => {
  const env = { DATABASE_URL: pooled("session") };
  const [server, worker] = await Promise.all([
    startServer({ env, args: ["--workers", "0"] }),
    startWorker(env),
  ]);
  onTestFinished(() => Promise.all([server.stop(), worker.stop()]));
  const network = await server.api.network.import.mutate(TRIANGLE);
  const { id } = await server.api.sweep.start.mutate({ networkId: network.id, ...A_TO_C });
  expect(figuresOf(await endedSweep(server, id))).toEqual(TRIANGLE_FRONT);
  expect(worker.output() + server.output()).not.toMatch(/fault/);
});

test("a worker refuses pooling by transaction, and never says that it is ready", async () => {
  await expect(startWorker({ DATABASE_URL: pooled("transaction") })).rejects.toThrow(
    /exited with 2.*pool_mode = session/s,
  );
});
