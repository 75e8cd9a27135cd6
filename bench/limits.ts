// Holds each question to its time limit, on networks up to the largest that are accepted.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { alignColumns } from "@/cli/support/terminal";
import { LIMITS } from "@/lib/formats/limits";
import { seededRandom } from "@/lib/model/random";
import { runCommand } from "./command";
import { measureSolve } from "./measure";

/** For each site, the steps to the sites that it has links to, in a circle. */
const SHAPES: Record<string, (sites: number) => number[]> = {
  ring: () => [1],
  mesh: (sites) =>
    [0, Math.round(Math.sqrt(sites))].flatMap((far) => [1, 2, 3, 4, 5].map((step) => far + step)),
};

function questionsOn(sites: number, facilities: string): Record<string, string[]> {
  const half = `s${sites / 2}`;
  const all = ["--terminals", "all"];
  return {
    rooted: ["--root", "s0", ...all],
    diameter: ["--measure", "diameter", ...all],
    roots: ["--root", `s0,${half}`, ...all],
    nearest: ["--root", `s0,${half}`, "--any-root", ...all],
    "protected links": ["--root", "s0", "--protect", "links", ...all],
    "protected sites": ["--root", "s0", "--protect", "sites", ...all],
    revenue: ["--root", "s0", "--maximize", "revenue", "--budget", String(10 * sites)],
    growth: ["--root", "s0", "--maximize", "revenue", "--sweep", "budget", "--at", String(10 * sites)],
    facilities: ["--root", "s0", "--facilities", facilities],
  };
}

function writeFiles(folder: string, shape: string, sites: number): string[] {
  const random = seededRandom(sites);
  const figure = (): number => 1 + Math.floor(100 * random());
  const each = <Row>(count: number, row: (at: number) => Row): Row[] =>
    Array.from({ length: count }, (_, at) => row(at));
  const steps = SHAPES[shape]!(sites);
  const cabinets = each(100, (at) => `s${(at * sites) / 100}`);
  const tables = {
    "links.csv": [
      "from,to,cost,delay",
      ...each(sites, (at) =>
        steps.map((step) => `s${at},s${(at + step) % sites},${figure()},${figure()}`),
      ).flat(),
    ],
    "sites.csv": ["id,revenue", ...each(sites, (at) => `s${at},${figure()}`)],
    "facilities.csv": [
      "facility,customer,cost",
      ...cabinets.flatMap((site) => [
        `${site},,${figure()}`,
        ...each(200, (at) => `${site},c${at},${figure()}`),
      ]),
    ],
  };
  return Object.entries(tables).map(([name, rows]) => {
    writeFileSync(join(folder, name), rows.join("\n"));
    return join(folder, name);
  });
}

function run(options: { limit: string; sites: string; shapes: string; questions: string }): void {
  const folder = mkdtempSync(join(tmpdir(), "treefront-limits-"));
  const rows = [["shape", "sites", "question", "limit", "seconds over", "MB", "points", "status"]];
  try {
    for (const shape of options.shapes.split(",")) {
      for (const sites of options.sites.split(",").map(Number)) {
        const [links, nodes, facilities] = writeFiles(folder, shape, sites);
        for (const [name, asked] of Object.entries(questionsOn(sites, facilities!))) {
          if (!name.match(options.questions)) continue;
          for (const limit of options.limit.split(",")) {
            const args = ["--nodes", nodes!, ...asked, "--time-limit", limit];
            const { seconds, peakMegabytes, result, errors } = measureSolve(links!, args);
            const over = (seconds - Number(limit)).toFixed(2);
            const status =
              result?.notes.find((note) => note.includes("fault")) ?? result?.status ?? errors.slice(0, 200);
            rows.push(
              [
                shape,
                sites,
                name,
                limit,
                over,
                peakMegabytes.toFixed(0),
                result?.points.length ?? 0,
                status,
              ].map(String),
            );
            console.error(rows.at(-1)!.join(" "));
          }
        }
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log(alignColumns(rows, [1, 3, 4, 5, 6]).join("\n"));
}

await runCommand(
  new Command("bench:limits")
    .description("shows by how much each question passes its time limit, and the memory that it takes")
    .option("--limit <seconds>", "the time limits", "1,15")
    .option("--sites <counts>", "multiples of 100", `${LIMITS.sites / 10},${LIMITS.sites}`)
    .option("--shapes <names>", "a ring has one link for each site, and a mesh ten", "ring,mesh")
    .option("--questions <pattern>", "only those whose names match", "")
    .action(run),
);
