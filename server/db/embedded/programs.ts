import { spawnSync } from "node:child_process";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { InputError } from "@/lib/model/errors";
import type { Account } from "./account";
import { bundledFolder } from "./bundled";

export interface Programs {
  initdb: string;
  postgres: string;
  /** Removes the temporary copy, if one was needed. */
  release(): Promise<void>;
}

/** A data folder is tied to a major version. With only one in use, a folder opens whichever build is found. */
const MAJOR = "18";
/** Where Debian and the PostgreSQL project's RPMs put a server, off the PATH. */
const SYSTEM_FOLDERS = [`/usr/lib/postgresql/${MAJOR}/bin`, `/usr/pgsql-${MAJOR}/bin`];

/** The Postgres in `TREEFRONT_POSTGRES` (`bundled` for npm's), else an installed one, else npm's. */
export async function findPrograms(
  account: Account | undefined,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Programs> {
  const named = env.TREEFRONT_POSTGRES;
  if (named && named !== "bundled") {
    const fault = faultOf(resolve(named), account);
    if (fault)
      throw new InputError(`TREEFRONT_POSTGRES must name the bin folder of Postgres ${MAJOR}: ${fault}.`);
    return programsIn(resolve(named));
  }
  const folders = named ? [] : [...(env.PATH ?? "").split(delimiter).filter(isAbsolute), ...SYSTEM_FOLDERS];
  const installed = folders.find((folder) => !faultOf(folder, account));
  if (installed) return programsIn(installed);
  const { folder, release } = await bundledFolder((each) => !faultOf(each, account));
  return { ...programsIn(folder), release };
}

function programsIn(folder: string): Programs {
  return { initdb: join(folder, "initdb"), postgres: join(folder, "postgres"), release: async () => {} };
}

/** Why the programs in this folder will not do, if they will not. */
function faultOf(folder: string, account: Account | undefined): string | undefined {
  const { postgres, initdb } = programsIn(folder);
  for (const program of [postgres, initdb]) {
    const { status, stdout } = spawnSync(program, ["--version"], { ...account, encoding: "utf8" });
    if (status !== 0) return `${account ? `user ${account.uid} cannot run` : "cannot run"} ${program}`;
    const major = /\(PostgreSQL\) (\d+)/.exec(stdout)?.[1];
    if (major !== MAJOR) return `${program} is ${major ? `version ${major}` : "another program"}`;
  }
  return undefined;
}
