import type { Command } from "commander";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { poseProblem } from "@/lib/formats/pose";
import { countOf } from "@/lib/model/wording";
import { READING_GROUP, SWEEP_GROUPS } from "@/lib/options/table";
import { loadFile } from "@/server/files";
import { EXIT } from "./support/exit-status";
import { loadInput, readInput } from "./support/input";
import { addOptions, requestOf, type TypedOptions } from "./support/options";
import { printLines } from "./support/terminal";

export function registerVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("recheck every tree of a result; give it the options that solve was given")
    .argument("<file>", "the network")
    .argument("<result>", "a result as JSON, or a tree in any export but DOT and SVG");
  addOptions(command, READING_GROUP, ...SWEEP_GROUPS)
    .option("--json", "print the verdict as JSON")
    .action(verify);
}

async function verify(file: string, resultPath: string, options: TypedOptions): Promise<void> {
  // It brings the solvers, which `solve` needs only on its threads.
  const { verifyClaim } = await import("@/lib/questions/verify");
  const request = requestOf(options);
  const problem = poseProblem(readInput(loadInput(file, options)), request);
  const claim = readClaim(loadFile(resultPath));
  const faults = verifyClaim(problem, claim);
  const [valid, trees] = [faults.length === 0, claim.points.length];

  if (options.json) process.stdout.write(`${JSON.stringify({ valid, trees, faults })}\n`);
  else if (valid)
    printLines([`Checked ${countOf(trees, "tree")}: all are valid and have the stated figures.`]);
  else printLines([...faults, `Checked ${countOf(trees, "tree")}: ${countOf(faults.length, "fault")}.`]);
  process.exitCode = valid ? EXIT.complete : EXIT.fault;
}
