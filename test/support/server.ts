import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { createTRPCClient, httpLink } from "@trpc/client";
import { inject } from "vitest";
import type { AppRouter } from "@/server/routers/app";
import { createDatabase } from "./cluster";
import { COMMAND } from "./command";

interface ServerOptions {
  /** The folder of an embedded Postgres. Without it or `DATABASE_URL`, the server gets a new database in the shared one. */
  data?: string;
  /** More arguments for `treefront serve`. */
  args?: string[];
  env?: Record<string, string>;
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Starts a real `treefront serve` on a free port. If it exits instead, this rejects with its status and output. */
export async function startServer({ data, args = [], env = {} }: ServerOptions = {}) {
  const database = data || env.DATABASE_URL ? undefined : await createDatabase(inject("cluster"));
  const command = [...COMMAND, "serve", "--port", "0", ...(data ? ["--data", data] : []), ...args];
  const child = spawn(process.execPath, command, {
    cwd: tmpdir(),
    // A developer's own database must never receive test data.
    env: {
      ...process.env,
      DATABASE_URL: database?.url ?? "",
      TREEFRONT_TOKEN: "",
      TREEFRONT_PUBLIC_URL: "",
      ...env,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "close").then(async ([status]) => {
    await database?.drop();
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
