// What the rest of a file shows about lengths that state no unit.
import { cellOf, linkColumns } from "@/lib/model/columns";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { claimOf } from "@/lib/model/figures/header-meaning";
import { LENGTH_UNITS, lengthUnitOf } from "@/lib/model/figures/length-units";
import { greatCircleKm } from "@/lib/model/geography/great-circle";
import type { Link, Network } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { streetColumnOf } from "./streets";
import { scaled } from "./units";

/** The range of km that one of each unit may stand for, beside a column that measures the same. */
const KM_PER_UNIT = [
  // A degree shrinks towards the poles.
  [30, 115],
  [1.58, 1.64],
  [0.00098, 0.00102],
  [0.000299, 0.000311],
] as const;

/** A length in each unit, over the straight distance in km. A route is up to 2.5 times as long as that. */
const OVER_STRAIGHT = [
  { unit: "degrees", least: 0.008, most: 0.03 },
  { unit: "m", least: 900, most: 2500 },
  { unit: "ft", least: 2950, most: 8200 },
] as const;

const LEAST_STREET_METRES = 5;

/** A column that gives the same lengths and names its unit, as `length_m` does beside a `length` in degrees. */
export function twinWithUnit(network: Network, column: string): string | undefined {
  return linkColumns(network).find((other) => {
    const km = Number(LENGTH_UNITS.get(lengthUnitOf(other) ?? ""));
    if (!km || !claimOf(other, "length")) return false;
    const ratio = median(
      network.links,
      (link) => (km * Number(cellOf(link, other))) / Number(cellOf(link, column)),
    );
    return KM_PER_UNIT.some(([least, most]) => ratio >= least && ratio <= most);
  });
}

/** OpenStreetMap's tools give metres, unless the figures are far too small for that. */
export function areStreetsInMetres(network: Network, column: string): boolean {
  return (
    streetColumnOf(network) !== undefined &&
    median(network.links, (link) => Number(cellOf(link, column))) >= LEAST_STREET_METRES
  );
}

/** Converts lengths without a unit where the sites' positions show that they cannot be km. */
export function fitLengthsToPositions(network: Network): void {
  if (network.lengthsInKm || network.coordinates !== "degrees") return;
  const [column, rival] = new ColumnChoice(network).candidates("length");
  if (column === undefined || rival !== undefined || lengthUnitOf(column)) return;
  const positions = new Map(network.sites.map(({ id, position }) => [id, position]));
  const straight = (link: Link): { km: number; degrees: number } => {
    const [a, b] = [positions.get(link.from), positions.get(link.to)];
    return a && b
      ? { km: greatCircleKm(a, b), degrees: Math.hypot(a[0] - b[0], a[1] - b[1]) }
      : { km: NaN, degrees: NaN };
  };
  const ratio = median(network.links, (link) => Number(cellOf(link, column)) / straight(link).km);
  const unit = OVER_STRAIGHT.find(({ least, most }) => ratio >= least && ratio <= most)?.unit;
  if (!unit) return;
  const kmPerDegree = (link: Link): number => straight(link).km / straight(link).degrees;
  const usual = median(network.links, kmPerDegree);
  for (const link of network.links) {
    const factor = LENGTH_UNITS.get(unit) ?? (kmPerDegree(link) || usual).toFixed(4);
    if (cellOf(link, column) !== "") link.attributes[column] = scaled(cellOf(link, column), factor);
  }
  network.lengthsInKm = true;
  network.notes.push(
    `The column ${quote(column)} names no unit. The sites' positions show it to be in ${unit}, so it was converted to km; --length-unit says otherwise.`,
  );
}

function median(links: Link[], ratioOf: (link: Link) => number): number {
  const ratios = Float64Array.from(links, ratioOf).filter((ratio) => ratio > 0 && ratio < Infinity);
  return ratios.sort()[ratios.length >> 1] ?? NaN;
}
