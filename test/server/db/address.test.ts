import { execFileSync } from "node:child_process";
import { chownSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { waysToConnect } from "@/server/db/address";
import { connect } from "@/server/db/database";
import { startEmbeddedPostgres } from "@/server/db/embedded/postgres";
import { removeFolder, scratchFolder } from "../../support/folders";
import { startServer } from "../../support/server";
import { A_TO_C, endedSweep, figuresOf, TRIANGLE, TRIANGLE_FRONT } from "../../support/sweeps";
import { startWorker } from "../../support/worker";

let folder;
let postgres;
const inCluster = (name) => join(folder, "postgres", name);
const address = (query, host = "127.0.0.1") =>
  `${postgres.url.split("?")[0].replace("127.0.0.1", host)}?${query}`;

beforeAll(async () => {
  folder = await scratchFolder();
  postgres = await startEmbeddedPostgres(folder);
  const { uid, gid } = statSync(inCluster(""));
  for (const name of ["server", "stranger"]) {
    const files = ["-keyout", inCluster(`${name}.key`), "-out", inCluster(`${name}.crt`)];
    execFileSync(
      "openssl",
      ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost", ...files],
      { stdio: "ignore" },
    );
    chownSync(inCluster(`${name}.key`), uid, gid);
  }
});

afterAll(async () => {
  await postgres?.stop();
  await removeFolder(folder);
});

async function ask(url, sql) {
  const client = await connect(url);
  return (await client.query(sql).finally(() => client.end())).rows;
}

const outcomeOf = (query, host?) =>
  ask(address(query, host), "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()").then(
    ([{ ssl }]) => (ssl ? "TLS" : "plain"),
    () => "refused",
  );

function revocationOfServer() {
  writeFileSync(inCluster("index"), "");
  writeFileSync(inCluster("ca.cnf"), "[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256\n");
  const ca = "ca -config ca.cnf -keyfile server.key -cert server.crt";
  for (const step of ["-revoke server.crt", "-gencrl -crldays 1 -out server.crl"])
    execFileSync("openssl", `${ca} ${step}`.split(" "), { cwd: inCluster(""), stdio: "ignore" });
  return inCluster("server.crl");
}

const MODES = ["", "disable", "allow", "prefer", "require", "verify-full"];
const outcomes = async () =>
  (await Promise.all(MODES.map((mode) => outcomeOf(mode && `sslmode=${mode}`)))).join(" ");

test("each sslmode connects as psql does: without TLS, with it, and where nothing else is let in", async () => {
  expect(await outcomes()).toBe("plain plain plain plain refused refused");
  await ask(postgres.url, "ALTER SYSTEM SET ssl = on");
  await ask(postgres.url, "SELECT pg_reload_conf()");
  await expect.poll(outcomes).toBe("TLS plain plain TLS TLS refused");

  const [own, other] = ["server", "stranger"].map((name) => `sslrootcert=${inCluster(`${name}.crt`)}`);
  expect(await outcomeOf(`sslmode=require&${other}`)).toBe("refused");
  expect(await outcomeOf(`sslmode=verify-ca&${own}`)).toBe("TLS");
  expect(await outcomeOf(`sslmode=verify-full&${own}`, "localhost")).toBe("TLS");
  expect(await outcomeOf(`sslmode=verify-full&${own}`)).toBe("refused");
  expect(await outcomeOf("sslrootcert=system")).toBe("refused");
  expect(await outcomeOf("channel_binding=require")).toBe("TLS");
  expect(await outcomeOf("channel_binding=require&sslmode=disable")).toBe("refused");
  const protocol = "SELECT version FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
  expect(await ask(address("ssl_max_protocol_version=TLSv1.2"), protocol)).toEqual([{ version: "TLSv1.2" }]);
  await ask(postgres.url, "ALTER SYSTEM SET ssl_max_protocol_version = 'TLSv1.2'");
  await ask(postgres.url, "SELECT pg_reload_conf()");
  await expect.poll(() => outcomeOf("sslmode=require&ssl_min_protocol_version=TLSv1.3")).toBe("refused");
  expect(await outcomeOf(`sslmode=verify-ca&${own}&sslcrl=${revocationOfServer()}`)).toBe("refused");

  writeFileSync(
    inCluster("pg_hba.conf"),
    readFileSync(inCluster("pg_hba.conf"), "utf8").replace(/^host\b/gm, "hostssl"),
  );
  await ask(postgres.url, "SELECT pg_reload_conf()");
  await expect.poll(outcomes).toBe("TLS refused TLS TLS TLS refused");
});

test("a search path in the address holds for the tables, and leaves the queue its own schema", async () => {
  await ask(address(""), "CREATE SCHEMA planning");
  const server = await startServer({ env: { DATABASE_URL: address("options=-c%20search_path%3Dplanning") } });
  onTestFinished(() => server.stop());
  const network = await server.api.network.import.mutate(TRIANGLE);
  const { id } = await server.api.sweep.start.mutate({ networkId: network.id, ...A_TO_C });
  expect(figuresOf(await endedSweep(server, id))).toEqual(TRIANGLE_FRONT);
  expect(
    await ask(
      address(""),
      "SELECT schemaname, tablename FROM pg_tables WHERE tablename IN ('Sweep', 'job') ORDER BY 1",
    ),
  ).toEqual([
    { schemaname: "bullmq_planning", tablename: "job" },
    { schemaname: "planning", tablename: "Sweep" },
  ]);
});

test("several hosts are tried in turn, the environment fills in, and a wrong mode is named", () => {
  const ways = waysToConnect("postgresql://ann@one:1,two:2/?dbname=plans&password=a+b", {
    PGSSLMODE: "disable",
  });
  expect(ways).toMatchObject([
    { host: "one", port: 1 },
    { host: "two", port: 2, user: "ann", password: "a+b", database: "plans", ssl: false },
  ]);
  expect(() => waysToConnect("postgresql://one/plans?sslmode=always", {})).toThrow('not "always"');
});

test.each([
  ["service=plans", {}, /DATABASE_URL: treefront cannot honour service=plans/],
  ["", { PGSERVICE: "plans" }, /PGSERVICE: treefront cannot honour service/],
  ["gssencmode=require", {}, /gssencmode=require. It may be disable, prefer/],
  ["sslmdoe=require", {}, /parameter sslmdoe. Did you mean sslmode/],
  ["schema=planning", {}, /schema=planning/],
  ["target_session_attrs=standby", {}, /target_session_attrs=standby/],
  ["sslrootcert=system&sslmode=prefer", {}, /sslrootcert=system cannot go with sslmode=prefer/],
  ["connect_timeout=soon", {}, /connect_timeout must be a whole number/],
  ["secret@host/plans", {}, /^(?!.*secret).*malformed/],
])("%s %j is refused by name", (query, env, message) => {
  expect(() => waysToConnect(`postgresql://one/plans?${query}`, env)).toThrow(message);
});

test("the embedded Postgres ignores the user's own settings", () => {
  expect(waysToConnect(postgres.url, { PGSERVICE: "plans", PGCHANNELBINDING: "require" })).toMatchObject([
    { mustBindChannel: false },
  ]);
});

test("target_session_attrs passes over a server that cannot be written to", async () => {
  const readOnly = "options=-c%20default_transaction_read_only%3Don";
  expect(await outcomeOf(`${readOnly}&target_session_attrs=primary`)).not.toBe("refused");
  expect(await outcomeOf(`${readOnly}&target_session_attrs=read-write`)).toBe("refused");
});

test("a role that may not create the queue's schema is told what it lacks", async () => {
  await ask(address(""), "CREATE ROLE modest LOGIN PASSWORD 'p'; CREATE SCHEMA modest AUTHORIZATION modest");
  const url = address("").replace(/\/\/.*@/, "//modest:p@");
  await expect(startWorker({ DATABASE_URL: url })).rejects.toThrow(
    /exited with 2: [^\n]*needs CREATE on the database[^\n]*\n$/,
  );
});
