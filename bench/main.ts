import { Command } from "commander";
import { EXIT } from "@/cli/support/exit-status";
import { addOptions, requestOf, type TypedOptions } from "@/cli/support/options";
import { countOf } from "@/lib/model/wording";
import { flagOf } from "@/lib/model/options/option";
import { READING_GROUP, SWEEP_GROUPS } from "@/lib/options/table";
import { Rivalry } from "./against";
import { findCases, readExpected } from "./cases";
import { asTyped, runCommand } from "./command";
import { compareFront } from "./compare";
import { measureSolve } from "./measure";

const command = new Command("npm run bench --")
  .description("Solve a folder of cases, each in its own process, and print time and peak memory.")
  .argument("<dir>", "a folder of .stp or .csv cases")
  .argument("[filters...]", "keep the cases whose name matches one of these regular expressions")
  .option("--expected <file>", 'fronts to compare with, as { "case": { "front": [[delay, cost], ...] } }')
  .option("--against <folder>", "another built treefront, which solves each case in turn with this one");

await runCommand(addOptions(command, READING_GROUP, ...SWEEP_GROUPS).action(bench));

function bench(
  dir: string,
  filters: string[],
  given: TypedOptions & { expected?: string; against?: string },
): void {
  const { expected: expectedPath, against, ...options } = given;
  const request = requestOf(options);
  if (options.nodes) options.nodes = asTyped(String(options.nodes));
  const flags = Object.entries(options).map(([key, value]) =>
    value === true ? flagOf(key) : `${flagOf(key)}=${String(value)}`,
  );
  const expected = expectedPath === undefined ? undefined : readExpected(asTyped(expectedPath));
  const cases = findCases(asTyped(dir), filters);

  const width = Math.max(5, ...cases.map(({ name }) => name.length));
  const print = (name: string, figures: (string | number)[], words: string): void =>
    console.log(`${name.padEnd(width)}${figures.map((cell) => String(cell).padStart(9)).join("")}  ${words}`);
  const total = { points: 0, bounds: 0, work: 0, seconds: 0, peakMegabytes: 0 };
  const rivalry = new Rivalry();
  const tally = new Map<string, number>();

  print("case", ["points", "bounds", "work", "seconds", "peak MB"], "outcome");
  for (const { name, path } of cases) {
    const ours = measureSolve(path, flags);
    const { result, errors, seconds, peakMegabytes } = ours;
    const contest = against && rivalry.judge(ours, measureSolve(path, flags, asTyped(against)));
    const front = expected?.[name]?.front;
    const comparison = result && front && compareFront(result, front, request);
    const outcome = [!result || errors ? "failed" : result.status];
    if (result && expected) outcome.push(comparison?.verdict ?? "not listed");
    for (const word of outcome) tally.set(word, (tally.get(word) ?? 0) + 1);

    const points = result?.points.length ?? 0;
    const { bounds = 0, work = 0 } = result?.stats ?? {};
    const words = [...outcome, comparison?.detail, errors, contest].filter(Boolean).join(", ");
    print(name, [points, bounds, work.toFixed(2), seconds.toFixed(2), peakMegabytes.toFixed(0)], words);
    total.points += points;
    total.bounds += bounds;
    total.work += work;
    total.seconds += seconds;
    total.peakMegabytes = Math.max(total.peakMegabytes, peakMegabytes);
  }

  const counts = [...tally].map(([word, count]) => `${word} ${count}`).join(", ");
  const figures = [
    total.points,
    total.bounds,
    total.work.toFixed(2),
    total.seconds.toFixed(2),
    total.peakMegabytes.toFixed(0),
  ];
  print("total", figures, `${countOf(cases.length, "case")}: ${counts}`);
  if (against) console.log(rivalry.summary());
  if (rivalry.isContradicted || tally.has("mismatch") || tally.has("failed")) process.exitCode = EXIT.fault;
}
