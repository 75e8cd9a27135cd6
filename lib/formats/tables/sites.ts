import { headerKey } from "@/lib/model/columns";
import type { Network, Site } from "@/lib/model/network";
import { listOf, quote } from "@/lib/model/wording";
import { chosenProjection, type Projection } from "../gis/crs/projection";
import { moveToDegrees } from "../gis/crs/tables";
import { checkCount } from "../limits";
import type { Source } from "../source";
import { parseDegrees } from "./degrees";
import { plainFigures } from "./figures";
import { SITE_HEADERS, type Header } from "./headers";
import { addsUp, isRemark, isTotalLabel } from "./odd-rows";
import { isUnknown, unplaceZeros } from "./placeholders";
import type { Row } from "./sheet";
import { spelling } from "./spellings";
import { cellAt, Table } from "./table";
import { parseWritten } from "./written-number";

export interface SitesTable extends Pick<Network, "name" | "coordinates" | "notes"> {
  rows: SiteRow[];
  /** Set where the headers of x and y show them to be metres on a map. */
  inMetres?: true;
  /** Set where the user named the column of ids. */
  idIsStated?: boolean;
  /** Set where a row's `line` is its number among a layer's features. */
  counts?: "feature";
}

export interface SiteRow {
  site: Site;
  role: "root" | "terminal" | "transit";
  line: number;
}

const ROLES = new Map<string, SiteRow["role"]>([
  ["root", "root"],
  ["terminal", "terminal"],
  ["transit", "transit"],
  ["optional", "transit"],
  ["steiner", "transit"],
  ["junction", "transit"],
  ["", "transit"],
]);

interface Axis {
  name: string;
  column: number;
  limit: number;
}

export function readSites(header: Header): SitesTable {
  const table = new Table(header);
  checkCount("sites", table.rows.length, table.name);
  const name = columnOf(table, "name");
  const role = columnOf(table, "role");
  const { coordinates, axes } = findAxes(table);
  const ownCells = [role, ...axes.map((axis) => axis.column)].filter((column) => column !== undefined);
  const id = columnOf(table, "id") ?? name ?? firstOther(table, ownCells);
  dropTotals(table, id, ownCells);
  table.useLabels([id]);
  const others = table.others([id, name, role, ...axes.map((axis) => axis.column)]);
  // A tree that we exported holds its figures as numbers, so its text is no figure in disguise.
  const written = table.headers.includes("path_links") ? [] : others;
  plainFigures(table, coordinates === "plane" ? [...written, ...axes.map((axis) => axis.column)] : written);

  const unplaced: string[] = [];
  const firstLines = new Map<string, number>();
  const rows = table.rows.map((row): SiteRow => {
    const site: Site = { id: cellAt(row, id), attributes: table.attributes(row, others) };
    if (site.id === "") throw table.refusal("the site's id is missing.", row.line);
    const first = firstLines.get(site.id);
    if (first) throw table.refusal(`site ${quote(site.id)} is already on line ${first}.`, row.line);
    firstLines.set(site.id, row.line);

    if (cellAt(row, name) !== "") site.name = cellAt(row, name);
    const texts = axes.map((axis) => cellAt(row, axis.column)).filter(Boolean);
    if (texts.some(isUnknown)) unplaced.push(site.id);
    else if (texts.length > 0) {
      site.position = [readCoordinate(row, axes[0]!, table), readCoordinate(row, axes[1]!, table)];
    }
    return { site, role: readRole(cellAt(row, role), table, row.line), line: row.line };
  });
  if (unplaced.length > 0) table.notes.push(`${table.name} gives no position for ${listOf(unplaced)}.`);
  const projection = chosenProjection(header.sheet.source);
  if (coordinates === "degrees" || projection)
    table.notes.push(
      ...unplaceZeros(
        rows.map((row) => row.site),
        table.name,
      ),
    );
  const placed = rows.some((row) => row.site.position);
  const sites: SitesTable = {
    name: table.name,
    rows,
    coordinates: placed ? coordinates : "none",
    notes: table.notes,
    ...(axes.some(({ column }) => /ing|wert|utm|\bm$/.test(headerKey(table.headers[column]!))) && {
      inMetres: true,
    }),
    idIsStated: table.options.siteColumns?.id !== undefined,
  };
  return projection ? tableInDegrees(sites, projection, header.sheet.source) : sites;
}

/** For messages about the sites' own figures, if they have any. */
export function siteLinesOf({ name, rows, counts }: SitesTable): Pick<Network, "siteLines"> {
  if (rows.every(({ site }) => Object.keys(site.attributes).length === 0)) return {};
  const lines = Object.fromEntries(rows.map(({ site, line }) => [site.id, line]));
  return { siteLines: { file: name, lines, ...(counts && { counts }) } };
}

function firstOther(table: Table, understood: number[]): number {
  const [column] = table.others(understood);
  const remedy = "with --site-columns id=HEADER.";
  if (column === undefined)
    throw table.refusal(`a table of sites needs a column "id" or "name". Name one ${remedy}`);
  table.notes.push(
    `The sites of ${table.name} go by the column ${quote(table.headers[column]!)}. Choose another ${remedy}`,
  );
  return column;
}

/** A site may be called Total, but it would have a position or a role, where the table has such columns. */
function dropTotals(table: Table, id: number, ownCells: number[]): void {
  const isTotal = (row: Row): boolean => {
    const label = cellAt(row, id);
    const sums = (): boolean => row === table.rows.at(-1) && addsUp(row, table.rows);
    if (ownCells.some((column) => !isUnknown(cellAt(row, column)))) return isTotalLabel(label) && sums();
    if (isRemark(row) && table.headers.length > 1) return true;
    if (isUnknown(label)) return row.cells.some(isTotalLabel) || sums();
    return isTotalLabel(label) && (ownCells.length > 0 || /^((grand|sub) ?)?total:?$/i.test(label) || sums());
  };
  const totals = new Set(table.rows.filter(isTotal));
  if (totals.size === 0) return;
  table.rows = table.rows.filter((row) => !totals.has(row));
  const lines = listOf([...totals].map(({ line }) => String(line)));
  table.notes.push(`Line ${lines} of ${table.name} is left out as a total or a remark.`);
}

function columnOf(table: Table, field: keyof typeof SITE_HEADERS): number | undefined {
  return SITE_HEADERS[field].reduce(
    (found, names) => found ?? table.column(names),
    table.mapped(table.options.siteColumns?.[field]),
  );
}

function findAxes(table: Table): { coordinates: Network["coordinates"]; axes: Axis[] } {
  for (const [usual, fields, names] of [
    ["degrees", ["lon", "lat"], ["longitude", "latitude"]],
    ["plane", ["x", "y"], ["x", "y"]],
  ] as const) {
    const coordinates = table.options.positions ?? usual;
    const axes = fields.flatMap((field, at) => {
      const column = columnOf(table, field);
      const limit = coordinates === "degrees" ? [180, 90][at]! : Number.MAX_SAFE_INTEGER;
      return column === undefined ? [] : [{ name: names[at]!, column, limit }];
    });
    if (axes.length === 2) return { coordinates, axes };
    if (axes.length === 1)
      throw table.refusal(`a position needs both ${names.join(" and ")}, but one column is missing.`);
  }
  return { coordinates: "none", axes: [] };
}

function readCoordinate(row: Row, { name, column, limit }: Axis, table: Table): number {
  const text = cellAt(row, column);
  if (text === "") throw table.refusal(`the ${name} is missing.`, row.line);
  const value = limit > 180 ? planeCoordinate(text) : parseDegrees(text, limit === 90 ? "NS" : "EW");
  if (value === undefined) throw table.refusal(`the ${name} is not a number: ${quote(text)}.`, row.line);
  if (Math.abs(value) > limit) {
    throw table.refusal(`the ${name} ${text} is not between -${limit} and ${limit}.`, row.line);
  }
  return value;
}

function planeCoordinate(text: string): number | undefined {
  const number = parseWritten(text.replace(",", "."));
  return number?.point === undefined || number.unit !== "" ? undefined : Number(number.point);
}

/** An unknown role is refused: a misspelt `terminal` would silently leave a site unserved. */
function readRole(text: string, table: Table, line: number): SiteRow["role"] {
  const role = ROLES.get(isUnknown(text) ? "" : spelling(text));
  if (role) return role;
  throw table.refusal(`unknown role ${quote(text)}; use root, terminal or transit, or leave it blank.`, line);
}

/** A table's `x` and `y` are in the system that is given, or in that of the lines beside it. */
export function tableInDegrees(table: SitesTable, projection: Projection, source: Source): SitesTable {
  if (table.coordinates !== "plane") return table;
  const notes = moveToDegrees(
    table.rows.map(({ site }) => site),
    projection,
    source,
  );
  return { ...table, coordinates: "degrees", notes: [...table.notes, ...notes] };
}
