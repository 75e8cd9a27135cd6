import type { Quantity } from "@/lib/model/columns";
import type { Network } from "@/lib/model/network";
import { listOf, quote } from "@/lib/model/wording";
import type { ReadOptions } from "../read-options";
import { Source, type InputFile, type Reader } from "../source";
import { findBareMatrix } from "./bare-matrix";
import { textSheets } from "./delimited";
import { findEdgeList } from "./edge-list";
import { rootAlone } from "./exported-tree";
import { isGnpySheet, nameWestColumns, takeLongerDirection, withoutHutTerminals } from "./gnpy-sheet";
import {
  findLinksHeader,
  findPositionsHeader,
  findSitesHeader,
  guessHeader,
  hasPositions,
  siteFields,
  type Header,
} from "./headers";
import { replaceSites } from "./join-sites";
import { jsonSheet } from "./json-sites";
import { readLinks } from "./links";
import { findMatrixHeader, readMatrix } from "./matrix";
import { proposeLinks } from "./propose-links";
import type { Sheet } from "./sheet";
import { readSites, type SitesTable } from "./sites";
import { COMMENT } from "./spaced";
import { workbookFormat, workbookSheets } from "./workbook";
import { parseWritten } from "./written-number";

const LINKS_TITLE = /^(links?|edges?|tree)$/i;
const SITES_TITLE = /^(sites?|nodes?|locations?)$/i;

export const workbookReader: Reader = {
  description: "an Excel workbook",
  listsSites: false,
  recognises: (source) => workbookFormat(source) !== undefined,
  read(source) {
    const sheets = source.once(workbookSheets);
    const { sheet, sitesSheet } = source.options;
    const offered = titled(sheets, sheet, source);
    const links = findInWorkbook(offered);
    const rest = titled(sheets, sitesSheet, source).filter((one) => one.title !== links?.sheet.title);
    const sites = sitesSheet === undefined ? findSitesSheet(rest) : sitesHeader(rest, source);
    if (!links) return withoutLinks(offered, sites, source);
    const isEmpty = !links.isMatrix && links.sheet.rowsAfter(links.row).length === 0;
    const alone = isEmpty && sites && rootAlone(readSites(sites), source.name, workbookFormat(source)!);
    if (alone) return alone;
    const network = readFound(links, workbookFormat(source)!);
    if (sheets.length > 1) {
      const also = sites ? `, and the sites the sheet ${quote(sites.sheet.title!)}` : "";
      network.notes.push(`The links are the sheet ${quote(links.sheet.title!)}${also}.`);
    }
    const unread = sheets.filter(
      ({ hidden, title }) => hidden && ![links, sites].some((found) => found?.sheet.title === title),
    );
    if (unread.length > 0) {
      const titles = listOf(unread.map(({ title }) => quote(title!)));
      network.notes.push(`These sheets are hidden, and are not read: ${titles}. Choose one with --sheet.`);
    }
    return sites ? withoutHutTerminals(replaceSites(network, readSites(sites))) : network;
  },
};

export const delimitedReader: Reader = {
  description: 'a CSV of links whose header has "from" and "to"',
  listsSites: false,
  recognises(source) {
    const sheets = textSheets(source);
    const header = findLinksHeader(sheets) ?? findSitesHeader(sheets) ?? guessHeader(sheets);
    return (header ?? findLinks(sheets)) !== undefined;
  },
  read(source) {
    const sheets = textSheets(source);
    const links = findLinks(sheets);
    if (!links) return withoutLinks(sheets, findSitesHeader(sheets), source);
    return readFound(links, "csv");
  },
};

/** Reads a second file, which lists sites. */
export function readSitesTable(source: Source): SitesTable {
  if (!workbookFormat(source)) {
    const json = jsonSheet(source);
    return readSites(sitesHeader(json ? [json] : textSheets(source), source));
  }
  const sheets = titled(source.once(workbookSheets), source.options.sitesSheet, source);
  return readSites(findSitesSheet(sheets) ?? sitesHeader(sheets, source));
}

/** Reads a second file, which gives delays: a table of links or a matrix. */
export function readDelaysTable(
  file: InputFile,
  { linkColumns, textEncoding, decimalMark }: ReadOptions,
): Network {
  const source = new Source(file, { textEncoding, decimalMark, linkColumns: { delay: linkColumns?.delay } });
  const format = workbookFormat(source);
  const sheets = format ? workbookSheets(source) : textSheets(source);
  const find = (): Found | undefined =>
    format ? findInWorkbook(sheets, "delay") : findLinks(sheets, "delay");
  let found = find();
  if (!found && linkColumns?.from) {
    source.options.linkColumns = { from: linkColumns.from, to: linkColumns.to, delay: linkColumns.delay };
    found = find();
  }
  if (!found) {
    throw source.refusal(
      `delays must be a matrix, or a table whose header names a link's two ends.${columnsSeen(sheets)}`,
    );
  }
  const network = found.isMatrix ? readMatrix(found, "delay", "matrix") : readLinks(found, "csv");
  return { ...network, notes: [...network.notes, ...source.notes] };
}

interface Found extends Header {
  isMatrix?: true;
}

/** The links of one table. A row that only looks like a header, such as a link from A to B, is ruled out first. */
function findLinks(sheets: Sheet[], lone?: "delay"): Found | undefined {
  const stated = sheets[0]?.source.options.matrix !== undefined;
  const matrix = findBareMatrix(sheets, stated) ?? findMatrixHeader(sheets, stated);
  if (stated || matrix) return matrix && { ...matrix, isMatrix: true };
  const header = findLinksHeader(sheets);
  // A header needs words where a link has figures, or the usual name of a first end.
  const [opening = "", , ...figures] = header?.row.cells ?? [];
  const isSure =
    !COMMENT.test(opening) &&
    (/^(from|source|src)$/i.test(opening) || figures.some((cell) => cell && !parseWritten(cell)));
  return isSure ? header : (findEdgeList(sheets, lone) ?? header);
}

/** In a workbook, a sheet with a header of links goes before those that have only the look of links. */
function findInWorkbook(sheets: Sheet[], lone?: "delay"): Found | undefined {
  const found = sheets.flatMap((sheet) => findLinks([sheet], lone) ?? []);
  const headed = preferShown(found).filter(({ sheet, isMatrix }) => !isMatrix && sheets.includes(sheet));
  return choose(headed.length > 0 ? headed : found, LINKS_TITLE, "--sheet");
}

function readFound(found: Found, format: string): Network {
  if (!found.isMatrix) return isGnpySheet(found) ? readGnpy(found) : readLinks(found, format);
  const { source } = found.sheet;
  const quantity: Quantity | undefined = source.options.matrix;
  if (quantity) return readMatrix(found, quantity, "matrix");
  throw source.refusal(
    "this is a square matrix. Say what its cells are with --matrix cost, --matrix delay or --matrix length.",
    found.row.line,
  );
}

function readGnpy(header: Header): Network {
  const network = readLinks(nameWestColumns(header), "gnpy-workbook");
  takeLongerDirection(network, header);
  return network;
}

function withoutLinks(sheets: Sheet[], sites: Header | undefined, source: Source): Network {
  const { linkColumns, neighbours } = source.options;
  if (source.options.matrix) {
    throw source.refusal(
      "--matrix needs a square table with the same sites along its first row and its first column.",
    );
  }
  if (sites && hasPositions(sites) && !linkColumns?.from && !linkColumns?.to) {
    return proposeLinks(readSites(sites), source.name, neighbours);
  }
  throw source.refusal(
    `the format is not recognised: no header names a link's two ends, or a site and its position.${columnsSeen(sheets)} For a table of links, give --link-columns from=HEADER,to=HEADER.`,
  );
}

function sitesHeader(sheets: Sheet[], source: Source): Header {
  const header = findSitesHeader(sheets) ?? findPositionsHeader(sheets);
  if (header) return header;
  throw source.refusal(
    `a table of sites needs a column "id" or "name".${columnsSeen(sheets)} Name one with --site-columns id=HEADER.`,
  );
}

function columnsSeen(sheets: Sheet[]): string {
  const header = guessHeader(sheets);
  return header ? ` The columns are ${listOf(header.row.cells.filter(Boolean).map(quote))}.` : "";
}

function findSitesSheet(sheets: Sheet[]): Header | undefined {
  const found = sheets
    .flatMap((sheet) => findSitesHeader([sheet]) ?? [])
    .filter(
      (header) =>
        SITES_TITLE.test(header.sheet.title!.trim()) ||
        hasPositions(header) ||
        siteFields(header).includes("role"),
    );
  return choose(found, SITES_TITLE, "--sites-sheet");
}

function titled(sheets: Sheet[], title: string | undefined, source: Source): Sheet[] {
  if (title === undefined) return sheets;
  const found = sheets.filter((sheet) => sheet.title!.trim().toLowerCase() === title.toLowerCase());
  if (found.length > 0) return found;
  throw source.refusal(
    `there is no sheet ${quote(title)}, only ${listOf(sheets.map((sheet) => quote(sheet.title!)))}.`,
  );
}

function preferShown<H extends Header>(headers: H[]): H[] {
  return headers.every(({ sheet }) => sheet.hidden) ? headers : headers.filter(({ sheet }) => !sheet.hidden);
}

/** Of several sheets that would do and are not hidden, only a usual title decides. */
function choose<H extends Header>(found: H[], usualTitle: RegExp, flag: string): H | undefined {
  const headers = preferShown(found);
  if (headers.length <= 1) return headers[0];
  const usual = headers.filter(({ sheet }) => usualTitle.test(sheet.title!.trim()));
  if (usual.length === 1) return usual[0];
  const titles = listOf(headers.map(({ sheet }) => quote(sheet.title!)));
  throw headers[0]!.sheet.source.refusal(`several sheets would do: ${titles}. Choose one with ${flag}.`);
}
