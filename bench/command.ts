import { resolve } from "node:path";
import type { Command } from "commander";
import { EXIT } from "@/cli/support/exit-status";

export async function runCommand(command: Command): Promise<void> {
  try {
    await command.parseAsync();
  } catch (error) {
    console.error(`bench: ${(error as Error).message}`);
    process.exitCode = EXIT.badInput;
  }
}

/** npm runs a script in the package's folder, wherever the user stands. */
export function asTyped(path: string): string {
  return resolve(process.env.INIT_CWD ?? "", path);
}
