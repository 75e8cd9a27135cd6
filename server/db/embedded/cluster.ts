import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { handOver, pathFromInside, type Account } from "./account";
import type { Programs } from "./programs";

const USER = "treefront";

export function clusterUrl(password: string, port: number): string {
  return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable&embedded`;
}

/** The password in this file, which is generated on first use. */
export async function keepPassword(file: string): Promise<string> {
  try {
    await writeFile(file, randomBytes(24).toString("hex"), { flag: "wx", mode: 0o600, flush: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  return (await readFile(file, "utf8")).trim();
}

/** Makes an empty cluster. It gets its name only when whole, so an interrupted first start does no harm. */
export async function createCluster(
  cluster: string,
  password: string,
  programs: Programs,
  account: Account | undefined,
): Promise<void> {
  const draft = `${cluster}.${randomBytes(4).toString("hex")}`;
  const secrets = await mkdtemp(join(tmpdir(), "treefront-init-"));
  try {
    await mkdir(draft, { mode: 0o700 });
    await writeFile(join(secrets, "password"), password);
    handOver(draft, account);
    handOver(secrets, account);
    await promisify(execFile)(
      programs.initdb,
      [
        `--pgdata=${pathFromInside(draft, account)}`,
        `--username=${USER}`,
        `--pwfile=${join(secrets, "password")}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
      ],
      { cwd: draft, ...account },
    );
    await rename(draft, cluster);
  } finally {
    for (const folder of [secrets, draft]) await rm(folder, { recursive: true, force: true });
  }
}
