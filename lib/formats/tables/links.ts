import { headerKey, usualColumns } from "@/lib/network/columns";
import type { Link, Network } from "@/lib/network/network";
import { quote } from "@/lib/network/wording";
import { checkCount } from "../limits";
import { isExportedTree, withEndColumns } from "./exported-tree";
import { plainFigures } from "./figures";
import { endHeaders, type Header } from "./headers";
import { cellAt, Table } from "./table";
import { LENGTH_UNITS, scaled, unitInHeader } from "./units";

const ID_HEADERS = ["id", "link id", "edge id"];
const ONE_WAY_HEADERS = ["one way", "oneway", "directed"];
const OWN_FIGURES = /^(cost|delay|length|(from|to)_(lat|lon|x|y))$/;
const LENGTH_WORD = /^((link|route|fib(er|re)|cable|span) )?(length|distance|dist)$/;

/** A table's links. Its sites are the ends, just as they are spelt. */
export function readLinks(header: Header, format: string): Network {
  const table = new Table(header);
  const mapping = table.options.linkColumns ?? {};
  const ends = endHeaders(header.row, table.options)!;
  const from = table.mapped(mapping.from) ?? table.column([ends[0]!]);
  const to = table.mapped(mapping.to) ?? table.column([ends[1]!]);
  const id = table.mapped(mapping.id) ?? table.column(ID_HEADERS);
  const oneWay = table.mapped(mapping.oneWay) ?? table.column(ONE_WAY_HEADERS);
  if (table.rows.length === 0) throw table.refusal("there is a header, but no link.");
  checkCount("links", table.rows.length, table.name);
  const others = table.others([id, from, to, oneWay]);
  const exported = isExportedTree(table);
  // An export copies attributes as they were written, so they say nothing about its own decimal mark.
  plainFigures(
    table,
    exported ? others.filter((column) => OWN_FIGURES.test(table.headers[column]!)) : others,
  );

  const links = table.rows.map((row, position): Link => {
    const end = (column: number | undefined, which: string): string => {
      const site = cellAt(row, column);
      if (site === "") throw table.refusal(`the site that the link runs ${which} is missing.`, row.line);
      return site;
    };
    return {
      id: cellAt(row, id) || String(position + 1),
      from: end(from, "from"),
      to: end(to, "to"),
      ...(isOneWay(cellAt(row, oneWay), table, row.line) && { oneWay: true }),
      attributes: table.attributes(row, others),
      line: row.line,
    };
  });
  addFigures(table, links);

  const siteIds = new Set<string>();
  for (const link of links) siteIds.add(link.from).add(link.to);
  const sites = [...siteIds].map((site) => ({ id: site, attributes: {} }));
  const network: Network = {
    name: header.sheet.source.name,
    format,
    sites,
    links,
    coordinates: "none",
    notes: table.notes,
  };
  return exported ? withEndColumns(network, table) : network;
}

/** Gives mapped columns, and lengths in other units, the names that a sweep looks for. */
function addFigures(table: Table, links: Link[]): void {
  for (const quantity of ["cost", "delay", "length"] as const) {
    const column =
      table.mapped(table.options.linkColumns?.[quantity]) ??
      (quantity === "length" ? otherLength(table) : undefined);
    if (column === undefined) continue;
    const header = table.headers[column]!;
    const unit = quantity === "length" ? unitInHeader(header, LENGTH_UNITS) : undefined;
    const factor = LENGTH_UNITS.get(unit ?? "km")!;
    const displaced = table.headers.filter((name) => name !== header && name.toLowerCase() === quantity);
    links.forEach(({ attributes }, at) => {
      for (const name of displaced) {
        attributes[`file's ${name}`] = attributes[name] ?? "";
        delete attributes[name];
      }
      const text = cellAt(table.rows[at]!, column);
      if (header.toLowerCase() !== quantity)
        attributes[quantity] = factor === "1" ? text : scaled(text, factor);
    });
    table.notes.push(
      `The ${quantity} is the column ${quote(header)}${factor === "1" ? "" : `, converted from ${unit} to km`}.`,
    );
  }
}

/** The one column of lengths, where it is not plainly in km. */
function otherLength(table: Table): number | undefined {
  if (usualColumns(table.headers, "length").length > 0) return undefined;
  const found = table.headers.filter((header) => {
    const words = headerKey(header).split(" ");
    const rest = words.filter((word) => word !== "in" && !LENGTH_UNITS.has(word)).join(" ");
    return LENGTH_WORD.test(rest) || /^(miles|met(er|re)s|kilomet(er|re)s)$/.test(words.join(" "));
  });
  if (found.length <= 1) return found[0] === undefined ? undefined : table.headers.indexOf(found[0]);
  throw table.refusal(
    `the length could be ${found.map(quote).join(" or ")}; choose with --link-columns length=HEADER.`,
  );
}

function isOneWay(text: string, table: Table, line: number): boolean {
  if (/^(yes|y|true|1)$/i.test(text)) return true;
  if (/^(no|n|false|0|)$/i.test(text)) return false;
  throw table.refusal(`whether a link is one-way must be yes or no, not ${quote(text)}.`, line);
}
