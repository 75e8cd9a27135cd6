import { execFileSync } from "node:child_process";
import { chownSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Account {
  uid: number;
  gid: number;
}

/**
 * Whom Postgres must run as, if not ourselves. It refuses root, so root runs it as the owner of an
 * existing cluster, or else as `nobody`.
 */
export function postgresAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/** Gives a folder and all in it to the account, unless it owns the folder already. */
export function handOver(folder: string, account: Account | undefined): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const name of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    chownSync(join(folder, name), account.uid, account.gid);
  }
}

/**
 * How a process that starts in `folder` can name it. The account may be barred from the folders above
 * (root's home, say), and on Linux this link leads past them without our loosening anything.
 */
export function pathFromInside(folder: string, account: Account | undefined): string {
  return account && existsSync("/proc/self/cwd") ? "/proc/self/cwd" : folder;
}
