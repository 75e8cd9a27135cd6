import { Command, CommanderError } from "commander";
import { InputError } from "@/lib/model/errors";
import manifest from "@/package.json";
import { registerBackup } from "./backup";
import { registerCompare } from "./compare";
import { registerInspect } from "./inspect";
import { registerMeasure } from "./measure";
import { registerPhase } from "./phase";
import { registerRestore } from "./restore";
import { registerServe } from "./serve";
import { registerSolve } from "./solve";
import { EXIT } from "./support/exit-status";
import { printError } from "./support/terminal";
import { registerVerify } from "./verify";
import { registerWorker } from "./worker";

/** Does what these arguments ask, and sets the exit status. */
export async function runCommand(args: string[]): Promise<void> {
  const program = new Command("treefront")
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride();
  registerSolve(program);
  registerInspect(program);
  registerVerify(program);
  registerMeasure(program);
  registerPhase(program);
  registerCompare(program);
  registerServe(program);
  registerBackup(program);
  registerRestore(program);
  registerWorker(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = explain(error);
  }
}

function explain(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.complete : EXIT.badInput;
  if (error instanceof InputError) {
    printError(error.message);
    return EXIT.badInput;
  }
  console.error("treefront:", error);
  return EXIT.fault;
}
