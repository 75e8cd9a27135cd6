import type { Command } from "commander";
import { readChosenRoot, readDesign } from "@/lib/formats/claim/read-design";
import { openOwnFile } from "@/lib/formats/own-file";
import { formatFigure } from "@/lib/model/units";
import { questionOf } from "@/lib/options/combinations";
import { READING_GROUP, SWEEP_GROUPS } from "@/lib/options/table";
import { costNameOf, lifetimeCells } from "@/lib/questions/lifetime";
import { loadFile } from "@/server/files";
import { loadInput, readInput } from "./support/input";
import { addOptions, requestOf, type TypedOptions } from "./support/options";
import { alignColumns, printLines } from "./support/terminal";

export function registerMeasure(program: Command): void {
  const command = program
    .command("measure")
    .description("rate a given set of links: its cost, its delays and its single points of failure")
    .argument("<file>", "the network")
    .argument("<design>", "an export, a list of link ids, or a table of links");
  addOptions(command, READING_GROUP, ...SWEEP_GROUPS)
    .option("--json", "print the rating as JSON")
    .action(measure);
}

async function measure(file: string, designPath: string, options: TypedOptions): Promise<void> {
  // It brings the solvers, which `solve` needs only on its threads.
  const { measureDesign } = await import("@/lib/whatif/measure");
  const request = requestOf(options);
  const network = readInput(loadInput(file, options));
  const design = loadFile(designPath);
  const rating = measureDesign(
    network,
    request,
    readDesign(network, design),
    openOwnFile,
    readChosenRoot(design),
  );
  if (options.json) return void process.stdout.write(`${JSON.stringify(rating)}\n`);
  const cells = {
    links: String(rating.links.length),
    [costNameOf(rating)]: formatFigure(rating.cost),
    ...lifetimeCells(rating),
    [rating.worstDelay === undefined ? "delay" : "average delay"]:
      rating.delay === null ? "none, as a terminal can be cut off" : formatFigure(rating.delay),
    ...questionOf(request).ownFields?.summary({ ...rating, delay: rating.delay ?? 0 }).cells,
  };
  printLines([...alignColumns(Object.entries(cells), []), "", ...rating.notes]);
}
