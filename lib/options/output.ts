import type { OptionTable } from "@/lib/model/options/option";
import { SWITCH, text } from "@/lib/model/options/value-types";

/** Where the answer of `treefront solve` goes. Only the command line has these. */
export const OUTPUT_OPTIONS = {
  json: { type: SWITCH, label: "JSON", help: "Prints the result as JSON, and nothing else." },
  log: {
    type: SWITCH,
    label: "Log",
    help: "Writes the search's progress to standard error, and at the end each step's share of the work and its gains.",
  },
  export: {
    type: text("FORMAT"),
    label: "Export",
    help:
      "Writes the front as `csv`, `xlsx`, `json` or `html`. With `--at` it writes that tree, also as `geojson`, " +
      "`gpkg`, `kml`, `graphml`, `dot` or `svg`; `html` is then its report.",
    default: "the extension of `--out`",
  },
  out: {
    type: text("PATH"),
    label: "File",
    help: "Where the export goes. It is checked before the run.",
    default: "standard output",
  },
  server: {
    type: text("URL"),
    label: "Server",
    help: "Solves on a treefront server, with the secret in `TREEFRONT_TOKEN`.",
  },
} satisfies OptionTable;
