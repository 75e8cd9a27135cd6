import type { Quantity } from "@/lib/model/columns";
import { parseDecimal } from "@/lib/model/decimal";
import { claimOf } from "@/lib/model/figures/header-meaning";
import type { Link, Network } from "@/lib/model/network";
import { foldName, nearestName } from "@/lib/model/spelling";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { checkCount } from "../limits";
import { isSameFigure, routeKey } from "./directions";
import { plainId } from "./ends";
import { plainFigures, type FigureTable } from "./figures";
import type { Header } from "./headers";
import { settleLengths } from "./link-figures";
import { isRule, isTotalLabel } from "./odd-rows";
import { isNoRoute, isUnknown } from "./placeholders";
import { isWidestSoFar, nameOfSheet, type Row, type Sheet } from "./sheet";
import { cellAt, refusalIn } from "./table";

/** Programs that need a number in every cell write one of these where there is no link. */
const HUGE = /^(9{3,}(\.9*|\.0+)?|10{6,}(\.0+)?|1(\.0+)?e\+?\d+|65535|2147483647|4294967295)$/i;
/** How far above all other figures such a number must lie. */
const HUGE_FACTOR = 20;

/** The header of a square table: a row of sites, most of which also open the rows below. */
export function findMatrixHeader(sheets: Sheet[], stated = false): Header | undefined {
  for (const whole of sheets) {
    const sheet = { ...whole, head: whole.head.filter((row) => !isRule(row)) };
    const row = sheet.head.find((candidate, at) => {
      const corner = Math.max(0, sheet.head[at + 1]?.cells.findIndex(Boolean) ?? 0);
      const across = new Set(labelsOf(candidate).slice(corner).filter(Boolean).map(foldName));
      const below = sheet.head.slice(at + 1).map((next) => foldName(labelsOf(next)[corner] ?? ""));
      const shared = new Set(below.filter((site) => across.has(site))).size;
      if (shared < 2 || shared * 2 <= Math.min(across.size - 1, below.length)) return false;
      if (stated) return isWidestSoFar(sheet, at);
      // Unasked, a list of links with small numbers for sites and figures must not pass for a matrix.
      const title = candidate.cells[corner] ?? "";
      const isSquare = new Set(below).size === below.length && below.length <= across.size + 2;
      return isSquare && isWidestSoFar(sheet, at) && (title === "" || (shared > 2 && !parseDecimal(title)));
    });
    if (row) return { sheet, row };
  }
  return undefined;
}

function labelsOf(row: Row): string[] {
  return Array.from(row.cells, (cell, at) => row.labels?.[at] ?? plainId(cell ?? ""));
}

/** A link for each filled cell, from the site of its row to that of its column. */
export function readMatrix({ sheet, row: header }: Header, quantity: Quantity, format: string): Network {
  const name = nameOfSheet(sheet);
  const refusal = refusalIn(name);
  const rows = sheet.rowsAfter(header).filter((row) => !isRule(row));
  const corner = rows[0]!.cells.findIndex(Boolean);
  const across = labelsOf(header);
  // R writes no cell for the corner.
  if (across[corner] && rows.every((row) => row.cells.length === across.length + 1)) across.unshift("");
  const title = across[corner] ?? "";
  const column = claimOf(title, quantity) && !/[\\/]/.test(title) ? title : quantity;

  const sites = new Map<string, string>();
  const siteOf = (label: string): string => {
    if (!sites.has(foldName(label))) sites.set(foldName(label), label);
    return sites.get(foldName(label))!;
  };
  const down = rows.map((row) => labelsOf(row)[corner] ?? "");
  const remarks = across.filter(
    (label, at) => at > corner && label !== "" && holdsText(rows, at) && loneSites([label], down).length > 0,
  );
  const totals = [across, down].flatMap((labels) => labels.filter(Boolean).slice(-1).filter(isTotalLabel));
  const isNoSite = (label: string): boolean => totals.includes(label) || remarks.includes(label);
  for (const labels of [across.slice(corner + 1), down]) {
    const seen = new Set<string>();
    for (const label of labels.filter(Boolean)) {
      if (seen.has(foldName(label))) throw refusal(`the matrix lists the site ${quote(label)} twice.`);
      seen.add(foldName(label));
      if (!isNoSite(label)) siteOf(label);
    }
  }

  const [rowsOnly, columnsOnly] = [loneSites(down, across), loneSites(across.slice(corner + 1), down)];
  for (const site of rowsOnly) {
    const near = nearestName(site, columnsOnly, 1);
    if (near && site.length > 3 && near.replace(/\D/g, "") === site.replace(/\D/g, ""))
      throw refusal(
        `the site ${quote(site)} has only a row, and ${quote(near)} only a column; spell them alike.`,
      );
  }

  const cells: (Row & { from: string; to: string })[] = [];
  rows.forEach((row, at) => {
    if (isNoSite(down[at]!)) return;
    row.cells.forEach((text, place) => {
      if (place <= corner || isNoLink(text) || isNoSite(across[place] ?? "")) return;
      if (!down[at] || !across[place])
        throw refusal(
          `the cell ${quote(text)} has no site for its ${down[at] ? "column" : "row"}.`,
          row.line,
        );
      const [from, to] = [siteOf(down[at]), siteOf(across[place])];
      const { line, numeric, units } = row;
      if (from !== to)
        cells.push({
          from,
          to,
          line,
          cells: [text],
          numeric: [numeric?.[place] ?? false],
          units: [units?.[place]],
        });
    });
    checkCount("links", cells.length, name);
  });
  const { options } = sheet.source;
  const notes = [...(sheet.notes ?? [])];
  if (totals.length > 0)
    notes.push(`Left out of ${name} as totals: ${listOf([...new Set(totals)].map(quote))}.`);
  if (remarks.length > 0)
    notes.push(`Left out of ${name} as columns of text: ${listOf(remarks.map(quote))}.`);
  const table: FigureTable = {
    name,
    headers: [column],
    rows: cells,
    options,
    delimiter: sheet.delimiter,
    notes,
    refusal,
  };
  const inKm = plainFigures(table, [0]);

  const marks = marksOfNoLink(cells.map((cell) => cellAt(cell, 0)));
  if (marks.size > 0) notes.push(`In ${name}, a cell of ${listOf([...marks])} is taken as no link.`);
  const links = cells
    .filter((cell) => !marks.has(cellAt(cell, 0)))
    .map((cell): Link => {
      const { from, to, line } = cell;
      if ((parseDecimal(cellAt(cell, 0))?.digits ?? -1n) < 0n) {
        throw refusal(
          `the ${quantity} from ${quote(from)} to ${quote(to)} must be a number of at least 0, or empty for no link, not ${quote(cellAt(cell, 0))}.`,
          line,
        );
      }
      return { id: "", from, to, attributes: { [column]: cellAt(cell, 0) }, line };
    });
  if (links.length === 0) throw refusal("the matrix has no figure besides its diagonal.");
  const isTriangle = fillsOneTriangle(links, [...sites.values()]);
  if (isTriangle) notes.push(`Only one half of ${name} is filled, so each figure holds in both directions.`);
  const network: Network = {
    name: sheet.source.name,
    format,
    sites: [...sites.values()].map((id) => ({ id, attributes: {} })),
    links: (isTriangle ? links : pairUp(links, column)).map((link, at) => ({ ...link, id: String(at + 1) })),
    coordinates: "none",
    notes,
  };
  notes.push(
    ...describe(
      network,
      quantity,
      column,
      [...columnsOnly, ...rowsOnly].filter((site) => !isNoSite(site)),
    ),
  );
  settleLengths(network, options, inKm);
  return network;
}

function holdsText(rows: Row[], column: number): boolean {
  return (
    rows.some((row) => !isNoLink(cellAt(row, column))) && !rows.some((row) => /\d/.test(cellAt(row, column)))
  );
}

function isNoLink(text: string): boolean {
  return isUnknown(text) || isNoRoute(text) || /^(x+|na|nan)$/i.test(text);
}

/** The figures that stand for no link: -1 or -999, and a number such as 99999 far above the rest. */
function marksOfNoLink(cells: string[]): Set<string> {
  const distinct = [...new Set(cells)];
  const largest = distinct.reduce((most, text) => (HUGE.test(text) ? most : Math.max(most, Number(text))), 0);
  return new Set(
    distinct.filter(
      (text) =>
        /^-(1|9{2,})(\.0+)?$/.test(text) ||
        (HUGE.test(text) && largest > 0 && Number(text) >= HUGE_FACTOR * largest),
    ),
  );
}

/** The sites along one edge of the matrix that the other edge lacks. */
function loneSites(edge: string[], other: string[]): string[] {
  const known = new Set(other.map(foldName));
  return edge.filter((site) => site !== "" && !known.has(foldName(site)));
}

function fillsOneTriangle(links: Link[], sites: string[]): boolean {
  const rank = new Map(sites.map((site, at) => [site, at]));
  return new Set(links.map(({ from, to }) => rank.get(from)! < rank.get(to)!)).size === 1;
}

/** Equal cells on both sides of the diagonal are one two-way link. Any other cell is one-way. */
function pairUp(links: Link[], column: string): Link[] {
  const positions = new Map(links.map(({ from, to }, at) => [routeKey(from, to), at]));
  return links.flatMap((link, at): Link[] => {
    const back = positions.get(routeKey(link.to, link.from));
    if (back === undefined || !isSameFigure(link.attributes[column]!, links[back]!.attributes[column]!))
      return [{ ...link, oneWay: true }];
    return at < back ? [link] : [];
  });
}

function describe({ name, links }: Network, quantity: Quantity, column: string, lone: string[]): string[] {
  const oneWay = links.filter((link) => link.oneWay).length;
  const zeros = links.filter((link) => Number(link.attributes[column]) === 0).length;
  return [
    `${name} is a matrix of ${quantity}s, with ${countOf(links.length - oneWay, "two-way link")}` +
      (oneWay > 0
        ? `, and ${countOf(oneWay, "one-way link")} from row to column where the two directions differ.`
        : "."),
    zeros > 0 &&
      `A ${quantity} of 0 is taken at its word for ${countOf(zeros, "link")}; only an empty cell is no link.`,
    lone.length > 0 && `These stand along only one edge of the matrix: ${listOf(lone)}.`,
  ].filter((note) => note !== false);
}
