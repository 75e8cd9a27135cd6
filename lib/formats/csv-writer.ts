import { stringify } from "csv-stringify/sync";
import { formatFigure } from "@/lib/network/units";
import type { Writer } from "./writer";

export const csvWriter = {
  mediaType: "text/csv; charset=utf-8",
  extension: "csv",
  tree: (tree): string =>
    toCsv([
      ["id", "from", "to", "cost", "delay", "from_name", "to_name"],
      ...tree.links.map((link) => [
        link.id,
        link.from,
        link.to,
        formatFigure(link.cost),
        formatFigure(link.delay),
        link.fromName ?? "",
        link.toName ?? "",
      ]),
    ]),
  front: (result): string =>
    toCsv([
      ["delay", "cost", "proven", "lower_bound", "front_status", "links"],
      ...result.points.map((point) => [
        formatFigure(point.delay),
        formatFigure(point.cost),
        String(point.proven),
        formatFigure(point.lowerBound),
        result.status,
        point.links.map((link) => link.id).join(" "),
      ]),
    ]),
} satisfies Writer;

/** Semicolons and tabs are quoted too: a spreadsheet may split there, and find a formula behind them. */
function toCsv(rows: string[][]): string {
  return stringify(rows, { escape_formulas: true, quoted_match: /[;\t\r]/ });
}
