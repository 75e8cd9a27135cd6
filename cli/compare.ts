import type { Command } from "commander";
import { Source } from "@/lib/formats/source";
import { InputError } from "@/lib/model/errors";
import { parseFigure } from "@/lib/model/units";
import type { Table } from "@/lib/report/insight";
import { loadFile } from "@/server/files";
import { checkTarget, writeTarget } from "./support/export";
import { alignColumns, printLines } from "./support/terminal";

export function registerCompare(program: Command): void {
  program
    .command("compare")
    .description("say which of some saved results is the best at each budget")
    .argument("<results...>", "results, as solve --json prints them")
    .option("--at <X>", "the budget at which to set their best designs side by side")
    .option("--json", "print the comparison as JSON")
    .option("--out <PAGE.html>", "also write it as a page that needs nothing else")
    .action(compare);
}

async function compare(
  paths: string[],
  options: { at?: string; json?: boolean; out?: string },
): Promise<void> {
  const { at, json, out } = options;
  const { readResult } = await import("@/lib/formats/claim/read-result");
  const { compareResults, leadsTable, lineUp, standingsTable, standingsTitle } =
    await import("@/lib/report/compare-results");
  if (at !== undefined) parseFigure(at, "--at");
  const budget = at === undefined ? undefined : Number(at);
  const results = paths.map((path) => readResult(path, loadJson(path)));
  const comparison = compareResults(results, budget);
  if (out !== undefined) {
    if (!/\.html?$/i.test(out))
      throw new InputError(`--out writes a page, so its name must end in .html, which ${out} does not.`);
    checkTarget(out, paths);
    const { writeComparison } = await import("@/lib/formats/paper/comparison");
    writeTarget(out, writeComparison(results, budget));
  }
  if (json) return void process.stdout.write(`${JSON.stringify(comparison)}\n`);
  const footing = lineUp(results);
  const parts = [
    linesOf(leadsTable(footing)),
    [`${standingsTitle(footing, budget)}:`, ...linesOf(standingsTable(footing, budget))],
    comparison.notes,
  ];
  printLines(parts.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1));
}

function loadJson(path: string): unknown {
  const { text } = new Source(loadFile(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

function linesOf({ columns, rows }: Table): string[] {
  if (rows.length === 0) return [];
  return alignColumns(
    [columns.map(({ title }) => title), ...rows.map(({ cells }) => cells)],
    columns.flatMap(({ figure }, at) => (figure ? at : [])),
  );
}
