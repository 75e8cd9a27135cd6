import { spawn } from "node:child_process";
import { once } from "node:events";
import { COMMAND } from "./command";

/** Starts a real `treefront worker`. If it exits instead, this rejects with its status and output. */
export async function startWorker(env: Record<string, string>) {
  const child = spawn(process.execPath, [...COMMAND, "worker"], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "close").then(([status]) => status as number | null);
  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        if (output.includes("worker is ready")) resolve();
      });
    }
    void exited.then((status) => reject(new Error(`treefront worker exited with ${status}: ${output}`)));
  });
  return {
    output: () => output,
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}
