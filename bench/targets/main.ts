import { MONEY_ROWS } from "./money-rows";
import { PROTECTION_ROWS } from "./protection-rows";
import { Argument, Command, InvalidArgumentError } from "commander";
import { EXIT } from "@/cli/support/exit-status";
import { asTyped, runCommand } from "../command";
import { Bench, type Settings } from "./bench";
import { LOAD_ROWS, UNLOADED_ROWS } from "./load-rows";
import { QUESTION_ROWS } from "./question-rows";
import { ROWS as MAIN_ROWS, type Row } from "./rows";
import { SCALE_ROWS } from "./scale-rows";

const ROWS = {
  ...MAIN_ROWS,
  ...SCALE_ROWS,
  ...QUESTION_ROWS,
  ...PROTECTION_ROWS,
  ...MONEY_ROWS,
  ...LOAD_ROWS,
  ...UNLOADED_ROWS,
};
const MAX_SECONDS = 86_400;

await runCommand(
  new Command("npm run bench:targets --")
    .description(
      "Measure the performance targets and print a Markdown table. Each run is logged to standard error.",
    )
    .argument("<dir>", "what npm run bench:generate wrote, or a library with cases/ and expected/")
    .addArgument(new Argument("[rows...]", "default: all").choices(Object.keys(ROWS)))
    .option("--limit <seconds>", "give up a run of treefront after this long", parseSeconds, 60)
    .option(
      "--baseline-limit <seconds>",
      "give up the baseline on a case after this long",
      parseSeconds,
      3600,
    )
    .option("--cases <pattern>", "keep the cases whose name matches this regular expression")
    .option("--against <folder>", "another built treefront, for the row unloaded", asTyped)
    .action(measureTargets),
);

function measureTargets(dir: string, names: string[], settings: Settings): void {
  const bench = new Bench(asTyped(dir), settings);
  try {
    console.log("| work | figure | peak memory | target | verdict |\n| --- | --- | --- | --- | --- |");
    for (const name of names.length > 0 ? names : Object.keys(ROWS)) {
      const row = ROWS[name]!;
      const lacksData = (name in QUESTION_ROWS || name in LOAD_ROWS) && !bench.isLibrary;
      console.log(`| ${(lacksData ? unmeasured(row) : cellsOf(bench, row)).join(" | ")} |`);
    }
  } finally {
    bench.close();
  }
  if (bench.runs.some((run) => run.fault)) process.exitCode = EXIT.fault;
}

function unmeasured({ work, target }: Row): string[] {
  return [work, "no case", "", target, "not measured"];
}

function cellsOf(bench: Bench, row: Row): string[] {
  const { work, target, megabytes = 1024, measure } = row;
  const before = bench.runs.length;
  const outcome = measure(bench);
  if (!outcome) return unmeasured(row);
  const runs = bench.runs.slice(before);
  const peak = Math.max(...runs.filter((run) => !run.isBaseline).map((run) => run.peakMegabytes));
  const wrong = new Set(runs.filter((run) => run.fault).map((run) => run.name));
  const met = peak <= megabytes && outcome.met;
  const scope = bench.settings.cases === undefined ? "" : " on the chosen cases";
  const verdict = met === undefined ? "undecided" : met ? `met${scope}` : "missed";
  return [
    work,
    outcome.figure,
    `${peak.toFixed(0)} MB`,
    target,
    wrong.size > 0 ? `wrong or failed: ${[...wrong].join(", ")}` : verdict,
  ];
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0 and at most ${MAX_SECONDS}.`);
}
