import type { Link, Network } from "@/lib/network/network";
import { quote } from "@/lib/network/wording";
import type { Reader, Source } from "./source";
import { cellAt, peekHeaders, Table } from "./table";

const END_HEADERS = [
  ["from", "to"],
  ["source", "target"],
  ["source", "destination"],
  ["src", "dst"],
  ["node a", "node z"],
  ["node a", "node b"],
  ["site a", "site z"],
  ["site a", "site b"],
  ["a", "z"],
  ["a", "b"],
  ["u", "v"],
] as const;
const ID_HEADERS = ["id", "link id"];
const ONE_WAY_HEADERS = ["one way", "oneway", "directed"];

export const linksCsvReader: Reader = {
  description: 'a CSV of links whose header has "from" and "to"',
  listsSites: false,
  recognises: (source) => endHeaders(source) !== undefined,
  read: readLinks,
};

function endHeaders(source: Source): readonly [string, string] | undefined {
  const headers = peekHeaders(source);
  return END_HEADERS.find((pair) => pair.every((header) => headers.includes(header)));
}

function readLinks(source: Source): Network {
  const table = new Table(source);
  const [from, to] = endHeaders(source)!.map((header) => table.column([header]));
  const id = table.column(ID_HEADERS);
  const oneWay = table.column(ONE_WAY_HEADERS);
  if (table.rows.length === 0) throw source.refusal("there is a header, but no link.");

  const links = table.rows.map((row, position): Link => {
    const end = (column: number | undefined, which: string): string => {
      const site = cellAt(row, column);
      if (site === "") throw source.refusal(`the site that the link runs ${which} is missing.`, row.line);
      return site;
    };
    return {
      id: cellAt(row, id) || String(position + 1),
      from: end(from, "from"),
      to: end(to, "to"),
      ...(isOneWay(cellAt(row, oneWay), source, row.line) && { oneWay: true }),
      attributes: table.attributes(row, [id, from, to, oneWay]),
      line: row.line,
    };
  });

  const siteIds = new Set(links.flatMap((link) => [link.from, link.to]));
  const sites = [...siteIds].map((site) => ({ id: site, attributes: {} }));
  return { name: source.name, format: "csv", sites, links, coordinates: "none", notes: [] };
}

function isOneWay(text: string, source: Source, line: number): boolean {
  if (/^(yes|true|1)$/i.test(text)) return true;
  if (/^(no|false|0|)$/i.test(text)) return false;
  throw source.refusal(`whether a link is one-way must be yes or no, not ${quote(text)}.`, line);
}
