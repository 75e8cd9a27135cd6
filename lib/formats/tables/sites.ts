import type { Network, Site } from "@/lib/network/network";
import { quote } from "@/lib/network/wording";
import { checkCount } from "../limits";
import { plainFigures } from "./figures";
import { SITE_HEADERS, type Header } from "./headers";
import type { Row } from "./sheet";
import { cellAt, Table } from "./table";
import { parseWritten } from "./written-number";

export interface SitesTable extends Pick<Network, "name" | "coordinates" | "notes"> {
  rows: SiteRow[];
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
  const id = columnOf(table, "id") ?? name;
  const role = columnOf(table, "role");
  const { coordinates, axes } = findAxes(table);
  const others = table.others([id, name, role, ...axes.map((axis) => axis.column)]);
  // A tree that we exported holds its figures as numbers, so its text is no figure in disguise.
  const written = table.headers.includes("path_links") ? [] : others;
  plainFigures(table, coordinates === "plane" ? [...written, ...axes.map((axis) => axis.column)] : written);

  const firstLines = new Map<string, number>();
  const rows = table.rows.map((row): SiteRow => {
    const site: Site = { id: cellAt(row, id), attributes: table.attributes(row, others) };
    if (site.id === "") throw table.refusal("the site's id is missing.", row.line);
    const first = firstLines.get(site.id);
    if (first) throw table.refusal(`site ${quote(site.id)} is already on line ${first}.`, row.line);
    firstLines.set(site.id, row.line);

    if (cellAt(row, name) !== "") site.name = cellAt(row, name);
    if (axes.some((axis) => cellAt(row, axis.column) !== "")) {
      site.position = [readCoordinate(row, axes[0]!, table), readCoordinate(row, axes[1]!, table)];
    }
    return { site, role: readRole(cellAt(row, role), table, row.line), line: row.line };
  });
  const placed = rows.some((row) => row.site.position);
  return { name: table.name, rows, coordinates: placed ? coordinates : "none", notes: table.notes };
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
  const [, digits = text, side = ""] = /^([\d.,]+) ?°? ?([NSEW])$/i.exec(text) ?? [];
  // Degrees never reach a thousand, so a comma in them is a decimal mark.
  const number = parseWritten(digits.replace(/°$/, "").replace(",", "."));
  const fitsAxis = (limit === 90 ? /^[NS]?$/i : /^[EW]?$/i).test(side);
  if (number?.point === undefined || number.unit !== "" || !fitsAxis) {
    throw table.refusal(`the ${name} is not a number: ${quote(text)}.`, row.line);
  }
  if (Math.abs(Number(number.point)) > limit) {
    throw table.refusal(`the ${name} ${text} is not between -${limit} and ${limit}.`, row.line);
  }
  return Number(number.point) * (/[SW]/i.test(side) ? -1 : 1);
}

/** An unknown role is refused: a misspelt `terminal` would silently leave a site unserved. */
function readRole(text: string, table: Table, line: number): SiteRow["role"] {
  const role = ROLES.get(text.toLowerCase());
  if (role) return role;
  throw table.refusal(`unknown role ${quote(text)}; use root, terminal or transit, or leave it blank.`, line);
}
