import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTRPCClient, httpLink } from "@trpc/client";
import { packagePath } from "@/server/package-path";
import type { AppRouter } from "@/server/routers/app";

interface ServerOptions {
  /** A data folder that outlives the server. By default a scratch one is made and removed. */
  data?: string;
  /** More arguments for `treefront serve`. */
  args?: string[];
  env?: Record<string, string>;
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** The folder has mode 0700, like root's home, so as root every test also shows that Postgres copes with that. */
export const scratchFolder = () => mkdtemp(join(tmpdir(), "treefront-test-"));
export const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true });

/** Starts a real `treefront serve` on a free port. If it exits instead, this rejects with its status and output. */
export async function startServer({ data, args = [], env = {} }: ServerOptions = {}) {
  const folder = data ?? (await scratchFolder());
  const command = [packagePath("bin/treefront.js"), "serve", "--port", "0", "--data", folder, ...args];
  const child = spawn(process.execPath, command, {
    cwd: tmpdir(),
    // A developer's own database must never receive test data.
    env: { ...process.env, DATABASE_URL: "", TREEFRONT_TOKEN: "", TREEFRONT_PUBLIC_URL: "", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "close").then(async ([status]) => {
    if (!data) await removeFolder(folder);
    return status as number | null;
  });

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        const address = /ready at (\S+)\n/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    void exited.then((status) => reject(new Error(`treefront serve exited with ${status}: ${output}`)));
  });

  return {
    url,
    api: createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/api/trpc` })] }),
    output: () => output,
    exited,
    /** Resolves to the exit status. */
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}
