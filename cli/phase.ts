import type { Command } from "commander";
import { readChosenRoot, readDesign } from "@/lib/formats/claim/read-design";
import { poseProblem } from "@/lib/formats/pose";
import { formatFigure } from "@/lib/model/units";
import { countOf, listOf } from "@/lib/model/wording";
import { OUTPUT_OPTIONS } from "@/lib/options/output";
import { READING_GROUP, SWEEP_GROUPS } from "@/lib/options/table";
import { unprovenResult } from "@/lib/questions/report";
import { parseBudgets } from "@/lib/whatif/phases/budgets";
import { PHASE_OPTIONS, withPhases, type Phasing } from "@/lib/whatif/phases/phasing";
import { givenTree, planPhases } from "@/lib/whatif/phases/plan";
import { loadFile } from "@/server/files";
import { TimeLimit } from "@/server/time-limit";
import { EXIT } from "./support/exit-status";
import { prepareExport, type ExportOptions } from "./support/export";
import { inputPaths, loadInput, readInput } from "./support/input";
import { addOptions, requestOf, valuesOf, type TypedOptions } from "./support/options";
import { alignColumns, printError, printLines } from "./support/terminal";

export function registerPhase(program: Command): void {
  const command = program
    .command("phase")
    .description("find the order in which to build a tree, from a budget for each phase")
    .argument("<file>", "the network")
    .argument("<design>", "an export, a list of link ids, or a table of links");
  const { json, out } = OUTPUT_OPTIONS;
  const help = "Writes the tree with each link's `phase`, in any format that `solve --at` writes.";
  const options = { ...PHASE_OPTIONS, json, export: { ...OUTPUT_OPTIONS.export, help }, out };
  addOptions(command, { title: "Phases", options }, READING_GROUP, ...SWEEP_GROUPS).action(phase);
}

async function phase(file: string, designPath: string, options: TypedOptions & ExportOptions): Promise<void> {
  const budgets = parseBudgets(valuesOf(PHASE_OPTIONS, options).budgets);
  const request = requestOf(options);
  const network = readInput(loadInput(file, options));
  const problem = poseProblem(network, request);
  const design = loadFile(designPath);
  const given = givenTree(problem, readDesign(network, design), readChosenRoot(design));
  const single = { ...given.problem, plan: { ...given.problem.plan, single: true } };
  const writeExport = prepareExport(
    single,
    options,
    [...inputPaths(file, options), designPath],
    async (result) => {
      const { pageOfPhases } = await import("./support/page");
      const [limit, stop] = [new TimeLimit(request.timeLimit, 0), new AbortController().signal];
      return pageOfPhases({ network, request, problem, limit, stop }, given, result, phasing);
    },
  );
  const phasing = planPhases(given, budgets, request, 0);

  if (options.json) process.stdout.write(`${JSON.stringify(phasing)}\n`);
  else if (options.export === undefined || options.out !== undefined) printLines(phasingLines(phasing));
  else phasing.notes.forEach(printError);
  await writeExport(unprovenResult(single, withPhases(given.tree, phasing)));
  process.exitCode = phasing.proven ? EXIT.complete : EXIT.partial;
}

function phasingLines({ phases, left, proven, total, upperBound, serves, whole, notes }: Phasing): string[] {
  const header = ["phase", "budget", "spent", "unspent", `${serves} served`, "links"];
  const rows = phases.map(({ budget, spent, unspent, served, links }, at) => [
    ...[at + 1, budget, spent, unspent, served].map(formatFigure),
    listOf(links) || "none",
  ]);
  const rest = `No phase pays for ${countOf(left.length, "link")}: ${listOf(left)}. The whole tree serves ${formatFigure(whole)}.`;
  const standing = proven ? "no order serves more" : `no order serves more than ${formatFigure(upperBound)}`;
  return [
    ...alignColumns([header, ...rows], [0, 1, 2, 3, 4]),
    "",
    ...(left.length > 0 ? [rest, ""] : []),
    ...notes,
    `Status: ${proven ? "complete" : "partial"}. The phases serve ${formatFigure(total)} together, and ${standing}.`,
  ];
}
