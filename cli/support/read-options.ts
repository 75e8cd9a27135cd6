import type { Command } from "commander";
import { InputError } from "@/lib/errors";
import { LINK_FIELDS, readOptionsSchema, SITE_FIELDS, type ReadOptions } from "@/lib/formats/read-options";
import { flagOf } from "@/lib/problems/request";

/** Adds the options that settle what a file leaves in doubt. */
export function addReadOptions(command: Command): Command {
  return command
    .option("--link-columns <pairs>", `FIELD=HEADER,... for ${LINK_FIELDS.join(", ")}`)
    .option("--site-columns <pairs>", `FIELD=HEADER,... for ${SITE_FIELDS.join(", ")}`)
    .option("--sheet <name>", "a workbook's sheet of links")
    .option("--sites-sheet <name>", "a workbook's sheet of sites")
    .option("--text-encoding <name>", "such as windows-1250 or shift_jis")
    .option("--decimal-mark <mark>", "point or comma")
    .option("--positions <kind>", "degrees or plane")
    .option("--neighbours <count>", "for sites alone: candidate links per site (default: 5)");
}

export function readOptionsOf(options: Record<string, unknown>): ReadOptions {
  const parsed = readOptionsSchema.safeParse({
    ...options,
    linkColumns: pairsOf(options, "linkColumns", LINK_FIELDS),
    siteColumns: pairsOf(options, "siteColumns", SITE_FIELDS),
  });
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new InputError(`${flagOf(String(path[0]))}: ${message}.`);
}

function pairsOf(
  options: Record<string, unknown>,
  key: string,
  fields: readonly string[],
): object | undefined {
  const text = options[key];
  if (typeof text !== "string") return undefined;
  // Only a comma before the next `field=` separates, so a header may hold one.
  const pairs = text.split(/,(?=\s*\w+=)/).map((pair) => {
    const [, field = "", header] = /^\s*(\w+)=(.+)$/.exec(pair) ?? [];
    if (fields.includes(field)) return [field, header];
    throw new InputError(`${flagOf(key)}: write FIELD=HEADER, where FIELD is one of ${fields.join(", ")}.`);
  });
  return Object.fromEntries(pairs);
}
