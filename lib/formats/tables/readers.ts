import type { Network } from "@/lib/network/network";
import { listOf, quote } from "@/lib/network/wording";
import type { Reader, Source } from "../source";
import { textSheets } from "./delimited";
import { isGnpySheet, nameWestColumns, takeLongerDirection } from "./gnpy-sheet";
import {
  findLinksHeader,
  findSitesHeader,
  guessHeader,
  hasPositions,
  siteFields,
  type Header,
} from "./headers";
import { replaceSites } from "./join-sites";
import { readLinks } from "./links";
import { proposeLinks } from "./propose-links";
import type { Sheet } from "./sheet";
import { readSites, type SitesTable } from "./sites";
import { workbookFormat, workbookSheets } from "./workbook";

const LINKS_TITLE = /^(links?|edges?|tree)$/i;
const SITES_TITLE = /^(sites?|nodes?|locations?)$/i;

export const workbookReader: Reader = {
  description: "an Excel workbook",
  listsSites: false,
  recognises: (source) => workbookFormat(source) !== undefined,
  read(source) {
    const sheets = workbookSheets(source);
    const { sheet, sitesSheet } = source.options;
    const offered = titled(sheets, sheet, source);
    const links = choose(
      offered.flatMap((one) => findLinksHeader([one]) ?? []),
      LINKS_TITLE,
      "--sheet",
    );
    const rest = titled(sheets, sitesSheet, source).filter((one) => one !== links?.sheet);
    const sites = sitesSheet === undefined ? findSitesSheet(rest) : sitesHeader(rest, source);
    if (!links) return withoutLinks(offered, sites, source);
    const network = isGnpySheet(links) ? readGnpy(links) : readLinks(links, workbookFormat(source)!);
    if (sheets.length > 1) {
      const also = sites ? `, and the sites the sheet ${quote(sites.sheet.title!)}` : "";
      network.notes.push(`The links are the sheet ${quote(links.sheet.title!)}${also}.`);
    }
    return sites ? replaceSites(network, readSites(sites)) : network;
  },
};

export const delimitedReader: Reader = {
  description: 'a CSV of links whose header has "from" and "to"',
  listsSites: false,
  recognises(source) {
    const sheets = textSheets(source);
    return (findLinksHeader(sheets) ?? findSitesHeader(sheets) ?? guessHeader(sheets)) !== undefined;
  },
  read(source) {
    const sheets = textSheets(source);
    const links = findLinksHeader(sheets);
    if (!links) return withoutLinks(sheets, findSitesHeader(sheets), source);
    return isGnpySheet(links) ? readGnpy(links) : readLinks(links, "csv");
  },
};

/** Reads a second file, which lists sites. */
export function readSitesTable(source: Source): SitesTable {
  if (!workbookFormat(source)) return readSites(sitesHeader(textSheets(source), source));
  const sheets = titled(workbookSheets(source), source.options.sitesSheet, source);
  return readSites(findSitesSheet(sheets) ?? sitesHeader(sheets, source));
}

function readGnpy(header: Header): Network {
  const network = readLinks(nameWestColumns(header), "gnpy-workbook");
  takeLongerDirection(network, header);
  return network;
}

function withoutLinks(sheets: Sheet[], sites: Header | undefined, source: Source): Network {
  const { linkColumns, neighbours } = source.options;
  if (sites && hasPositions(sites) && !linkColumns?.from && !linkColumns?.to) {
    return proposeLinks(readSites(sites), source.name, neighbours);
  }
  throw source.refusal(
    `the format is not recognised: no header names a link's two ends, or a site and its position.${columnsSeen(sheets)} For a table of links, give --link-columns from=HEADER,to=HEADER.`,
  );
}

function sitesHeader(sheets: Sheet[], source: Source): Header {
  const header = findSitesHeader(sheets);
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

/** Of several sheets that would do, only a usual title decides. */
function choose(headers: Header[], usualTitle: RegExp, flag: string): Header | undefined {
  if (headers.length <= 1) return headers[0];
  const usual = headers.filter(({ sheet }) => usualTitle.test(sheet.title!.trim()));
  if (usual.length === 1) return usual[0];
  const titles = listOf(headers.map(({ sheet }) => quote(sheet.title!)));
  throw headers[0]!.sheet.source.refusal(`several sheets would do: ${titles}. Choose one with ${flag}.`);
}
