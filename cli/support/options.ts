import type { Command } from "commander";
import { parse } from "csv-parse/sync";
import { InputError } from "@/lib/errors";
import type { SentFile } from "@/lib/formats/sent-file";
import { flagOf, parseSweepRequest, sweepRequestSchema, type SweepRequest } from "@/lib/problems/request";
import { loadFile } from "./files";

/** Options as typed. Those not named here go to the request's schema. */
export interface SweepOptions extends Record<string, unknown> {
  nodes?: string;
  facilities?: string;
}

const LIST_OPTIONS = ["root", "terminals", "primary", "reuse", "forbid", "require", "built"];

/** Adds the options that say which question is asked, and how it is solved. */
export function addSweepOptions(command: Command): Command {
  command
    .option("--nodes <file>", "a table of sites: id, name, lat, lon, role, equipment delay")
    .option(
      "--root <sites>",
      "by id or unique name; A,B for several (default: the file's root, else its first terminal)",
    )
    .option("--terminals <sites>", "A,B,... or all (default: the file's, else all)")
    .option("--root-pairs", "with several roots, count the paths between them too")
    .option(
      "--measure <measure>",
      "depth (default): from a root to a terminal; diameter: between any two terminals",
    )
    .option(
      "--primary <sites>",
      "with diameter: terminals whose paths to each other have a limit of their own",
    )
    .option("--primary-limit <delay>", "that limit")
    .option(
      "--limit <column=x>",
      "hold another sum to x on every path from the root; repeatable",
      (one, others: string[] = []) => [...others, one],
    )
    .option("--maximize <goal>", "revenue: serve the sites that earn most within the budget")
    .option("--budget <cost>", "with revenue: the most that the links may cost (default: the file's)")
    .option("--sweep <figure>", "with revenue: delay (default), or budget at the delay --at")
    .option("--facilities <file>", "opening and assignment costs: choose where to open facilities")
    .option("--forbid <links>", "ids of links that may not be used")
    .option("--require <links>", "ids of links that must be used")
    .option("--built <links>", "ids of links that are already paid for")
    .option("--cost <measure>", "a column, length or hops")
    .option("--delay <measure>", "a column, length, hops or cost")
    .option("--route-factor <factor>", "route length over great-circle distance (default: 1)")
    .option("--delay-per-km <ms>", "for a delay from length (default: 0.0049)")
    .option("--delay-per-hop <delay>", "equipment delay on each link, in place of the sites' own")
    .option("--price-per-km <price>", "take the cost from each link's length")
    .option("--price-per-link <price>", "a fixed price for each link, alone or with --price-per-km")
    .option("--default-length <km>", "for links whose length is unknown")
    .option("--estimate-positions", "place sites without coordinates amid their neighbours")
    .option("--min-delay <delay>", "sweep only the bounds from here up")
    .option("--max-delay <delay>", "sweep only the bounds up to here")
    .option("--at <delay>", "one point: a cheapest tree within this delay")
    .option("--direction <direction>", "high-to-low (default) or low-to-high")
    .option("--method <method>", "auto (default), layered, path-cut, subsets or heuristic")
    .option("--seed <number>", "starts the heuristics' random choices (default: 1)")
    .option("--reuse <kinds>", "all (default), none, or a list of solutions,cuts,graph")
    .option("--time-limit <seconds>", "stop the whole run after this long, and give what it has")
    .option("--threads <count>", "the most solver threads to use (default: all cores)");
  return command;
}

export function requestOf(options: SweepOptions): SweepRequest {
  const given = Object.keys(sweepRequestSchema.shape).filter((key) => key in options);
  const valueOf = (key: string): unknown => {
    if (key === "facilities") return toSentFile(String(options[key]));
    return LIST_OPTIONS.includes(key) ? splitList(String(options[key]), key) : options[key];
  };
  return parseSweepRequest(Object.fromEntries(given.map((key) => [key, valueOf(key)])));
}

function toSentFile(path: string): SentFile {
  const { name, bytes } = loadFile(path);
  return { fileName: name, content: Buffer.from(bytes).toString("base64"), encoding: "base64" };
}

/** A list is one row of CSV, so a name with a comma can stand in quotes. */
function splitList(text: string, key: string): string[] {
  try {
    const rows = parse(text, { trim: true, relax_quotes: true, relax_column_count: true });
    const items = rows.flat().filter(Boolean);
    if (items.length > 0) return items;
  } catch {
    throw new InputError(`${flagOf(key)}: a quote is out of place in ${text}`);
  }
  throw new InputError(`${flagOf(key)} is empty.`);
}
