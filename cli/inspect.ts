import type { Command } from "commander";
import { linkColumns } from "@/lib/model/columns";
import { demandColumns } from "@/lib/model/figures/demands";
import type { Network } from "@/lib/model/network";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import { READING_GROUP } from "@/lib/options/table";
import { loadInput, readInput } from "./support/input";
import { addOptions, type TypedOptions } from "./support/options";
import { alignColumns, printLines } from "./support/terminal";

export function registerInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("show what was understood of a file")
    .argument("<file>", "the network");
  addOptions(command, READING_GROUP)
    .option("--json", "print the format, counts and notes as JSON")
    .action(inspect);
}

function inspect(file: string, options: TypedOptions): void {
  const network = readInput(loadInput(file, options));
  const { format, sites, links } = network;
  const offered = demandColumns({ format, sites }).map(quote);
  const offer = `The sites' demands may be in ${listOf(offered)}. To size links by load, choose a column with --demand.`;
  const notes = offered.length > 0 ? [...network.notes, offer] : network.notes;
  if (options.json)
    process.stdout.write(`${JSON.stringify({ format, sites: sites.length, links: links.length, notes })}\n`);
  else printLines([...alignColumns(facts(network), []), ...notes.map((note) => `Note: ${note}`)]);
}

function facts(network: Network): string[][] {
  const { sites, links, coordinates, terminals } = network;
  const placed = sites.filter((site) => site.position).length;
  const root = sites.find((site) => site.id === network.root);
  return [
    ["Format", network.format],
    ["Sites", String(sites.length)],
    ["Links", String(links.length)],
    ["Positions", coordinates === "none" ? "none" : `${coordinates}, for ${placed} of ${sites.length} sites`],
    ["Link columns", listOf(linkColumns(network)) || "none"],
    ["Root", root ? describeSite(root) : "none"],
    ["Terminals", listOf(terminals ?? []) || "none"],
  ];
}
