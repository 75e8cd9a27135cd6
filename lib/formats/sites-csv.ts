import { usualColumns } from "@/lib/network/columns";
import { parseDecimal } from "@/lib/network/decimal";
import type { Network, Site } from "@/lib/network/network";
import { quote } from "@/lib/network/wording";
import type { Source } from "./source";
import { cellAt, Table, type Row } from "./table";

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

/** For each kind of coordinates, the two numbers of a position. */
const AXES = {
  degrees: [
    { name: "longitude", headers: ["lon", "lng", "long", "longitude"], limit: 180 },
    { name: "latitude", headers: ["lat", "latitude"], limit: 90 },
  ],
  plane: [
    { name: "x", headers: ["x"], limit: Number.MAX_SAFE_INTEGER },
    { name: "y", headers: ["y"], limit: Number.MAX_SAFE_INTEGER },
  ],
};

type Axis = (typeof AXES.degrees)[number] & { column: number };

export function readSitesTable(source: Source): SitesTable {
  const table = new Table(source);
  const name = table.column(["name", "site name"]) ?? table.column(["label"]) ?? table.column(["city"]);
  const id = table.column(["id", "site id", "node id"]) ?? table.column(["site", "node"]) ?? name;
  if (id === undefined) throw source.refusal('a table of sites needs a column "id" or "name".');
  const role = table.column(["role"]);
  const { coordinates, axes } = findAxes(table, source);
  const understood = [id, name, role, ...axes.map((axis) => axis.column)];

  const firstLines = new Map<string, number>();
  const rows = table.rows.map((row): SiteRow => {
    const site: Site = { id: cellAt(row, id), attributes: table.attributes(row, understood) };
    if (site.id === "") throw source.refusal("the site's id is missing.", row.line);
    const first = firstLines.get(site.id);
    if (first) throw source.refusal(`site ${quote(site.id)} is already on line ${first}.`, row.line);
    firstLines.set(site.id, row.line);

    if (cellAt(row, name) !== "") site.name = cellAt(row, name);
    if (axes.some((axis) => cellAt(row, axis.column) !== "")) {
      site.position = [readCoordinate(row, axes[0]!, source), readCoordinate(row, axes[1]!, source)];
    }
    return { site, role: readRole(cellAt(row, role), source, row.line), line: row.line };
  });

  const notes = table.headers
    .filter((header) => /equipment/i.test(header) || usualColumns([header], "delay").length > 0)
    .map(
      (header) => `The column ${quote(header)} of ${source.name} is not used: only links count for delay.`,
    );
  const placed = rows.some((row) => row.site.position);
  return { name: source.name, rows, coordinates: placed ? coordinates : "none", notes };
}

function findAxes(table: Table, source: Source): { coordinates: Network["coordinates"]; axes: Axis[] } {
  for (const coordinates of ["degrees", "plane"] as const) {
    const axes = AXES[coordinates].flatMap((axis) => {
      const column = table.column(axis.headers);
      return column === undefined ? [] : [{ ...axis, column }];
    });
    if (axes.length === 2) return { coordinates, axes };
    if (axes.length === 1) {
      const [a, b] = AXES[coordinates];
      throw source.refusal(`a position needs both ${a!.name} and ${b!.name}, but one column is missing.`);
    }
  }
  return { coordinates: "none", axes: [] };
}

function readCoordinate(row: Row, { name, column, limit }: Axis, source: Source): number {
  const text = cellAt(row, column);
  if (text === "") throw source.refusal(`the ${name} is missing.`, row.line);
  if (!parseDecimal(text)) throw source.refusal(`the ${name} is not a number: ${quote(text)}.`, row.line);
  if (Math.abs(Number(text)) > limit) {
    throw source.refusal(`the ${name} ${text} is not between -${limit} and ${limit}.`, row.line);
  }
  return Number(text);
}

/** An unknown role is refused: a misspelt `terminal` would silently leave a site unserved. */
function readRole(text: string, source: Source, line: number): SiteRow["role"] {
  const role = ROLES.get(text.toLowerCase());
  if (role) return role;
  throw source.refusal(
    `unknown role ${quote(text)}; use root, terminal or transit, or leave it blank.`,
    line,
  );
}
