import { vi } from "vitest";
import { runCommand } from "@/cli/program";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/**
 * Runs a command in this process, which spares starting one. `line` is split at spaces; `more` is not. Only one can run
 * at a time, and a time limit would count from the start of the tests.
 */
export async function treefront(cwd: string, line: string, ...more: string[]) {
  const home = process.cwd();
  const listeners = SIGNALS.flatMap((signal) => process.listeners(signal));
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      output[stream] += Buffer.from(text).toString();
      return true;
    }),
  );
  process.chdir(cwd);
  try {
    await runCommand([...line.split(" "), ...more]);
    return { exit: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
    for (const signal of SIGNALS)
      for (const each of process.listeners(signal)) if (!listeners.includes(each)) process.off(signal, each);
  }
}
