import { cellOf } from "../columns";
import { formatDecimal, multiply, type Decimal } from "../decimal";
import { InputError } from "../errors";
import { estimatePositions } from "../geography/estimate-positions";
import { greatCircleKm } from "../geography/great-circle";
import type { Link, Network } from "../network";
import { parseFigure } from "../units";
import { countOf, describeSite, listOf, placeOfLink, quote } from "../wording";
import { assumed, type Assumptions } from "./assumptions";
import { LENGTH_UNITS, lengthUnitOf } from "./length-units";

type Positions = Map<string, [number, number]>;

/** Each link's length in km: the file's, else the great circle times the route factor, else the default length. */
export function lengthsInKm(
  network: Network,
  column: string | undefined,
  assumptions: Assumptions,
): { lengths: Decimal[]; notes: string[] } {
  const notes: string[] = [];
  const lengths = new Map<Link, Decimal>();
  const lacking = (): Link[] => network.links.filter((link) => !lengths.has(link));

  if (column !== undefined) {
    const what = column.toLowerCase() === "length" ? "length" : `length (column ${quote(column)})`;
    const unit = lengthUnitOf(column) ?? "km";
    const km = assumed(LENGTH_UNITS.get(unit)!);
    for (const link of network.links) {
      const cell = cellOf(link, column);
      if (cell.trim() !== "")
        lengths.set(
          link,
          multiply(
            parseFigure(cell, () => `${placeOfLink(network, link)}: the ${what}`),
            km,
          ),
        );
    }
    const isGuessed = !network.lengthsInKm && !lengthUnitOf(column);
    if (lengths.size > 0)
      notes.push(
        `Lengths are the column ${quote(column)}, ${network.lengthsInKm ? "in" : "taken as"} ${unit}.` +
          (isGuessed
            ? " That unit is a guess, as the file names none; give another with --length-unit."
            : ""),
      );
  }

  const stated = lengths.size;
  const unstated = lacking();
  const positions = positionsFor(network, unstated, assumptions, notes);
  const factor = assumed(assumptions.routeFactor ?? 1);
  for (const link of unstated) {
    const [from, to] = [positions.get(link.from), positions.get(link.to)];
    if (from && to) lengths.set(link, multiply(assumed(greatCircleKm(from, to).toFixed(6)), factor));
  }
  if (lengths.size > stated) {
    const which =
      stated > 0 ? `For ${countOf(lengths.size - stated, "link")} without one, lengths` : "Lengths";
    notes.push(
      `${which} are great-circle distances between the sites, times a route factor of ${formatDecimal(factor)}. Change it with --route-factor.`,
    );
  } else if (assumptions.routeFactor !== undefined) {
    notes.push("The route factor is not used, as no length is a great-circle distance.");
  }

  const unknown = lacking();
  if (unknown.length > 0) {
    if (assumptions.defaultLength === undefined)
      throw refusal(network, unknown, positions, column, assumptions);
    const km = assumed(assumptions.defaultLength);
    for (const link of unknown) lengths.set(link, km);
    notes.push(
      `The default length of ${formatDecimal(km)} km is used for ${countOf(unknown.length, "link")}: ` +
        `${listOf(unknown.map((link) => link.id))}. Change it with --default-length.`,
    );
  }
  return { lengths: network.links.map((link) => lengths.get(link)!), notes };
}

function positionsFor(network: Network, links: Link[], assumptions: Assumptions, notes: string[]): Positions {
  if (network.coordinates !== "degrees") return new Map();
  const known: Positions = new Map();
  for (const site of network.sites) if (site.position) known.set(site.id, site.position);
  if (!assumptions.estimatePositions) return known;

  const placed = estimatePositions(network, known);
  const guessed = endsOf(network, links, (id) => placed.has(id) && !known.has(id));
  if (guessed.length > 0) {
    notes.push(
      `Positions are estimated for ${countOf(guessed.length, "site")}: ${listOf(guessed)}. ` +
        "Each lies amid its neighbours, or on top of the only one with a position. Change it with --estimate-positions.",
    );
  }
  return placed;
}

function endsOf(network: Network, links: Link[], wanted: (id: string) => boolean): string[] {
  const ends = new Set(links.flatMap((link) => [link.from, link.to]));
  return network.sites.filter(({ id }) => ends.has(id) && wanted(id)).map(describeSite);
}

function refusal(
  network: Network,
  unknown: Link[],
  positions: Positions,
  column: string | undefined,
  assumptions: Assumptions,
): InputError {
  if (network.coordinates === "degrees") {
    const sites = endsOf(network, unknown, (id) => !positions.has(id));
    const estimate = assumptions.estimatePositions
      ? "No path leads from there to a site with coordinates, so"
      : "Place such sites amid their neighbours with --estimate-positions, or";
    return new InputError(
      `${network.name}: the length of ${countOf(unknown.length, "link")} is unknown, as there are no coordinates ` +
        `for ${listOf(sites)}. ${estimate} give those links a --default-length in km.`,
    );
  }
  const cause =
    column === undefined
      ? `${network.name} gives no lengths: it needs a column "length" in km, or sites with latitude and longitude.`
      : `${placeOfLink(network, unknown[0]!)}: the length is missing.`;
  const drawing =
    network.coordinates === "plane"
      ? " Its positions are taken as a drawing's; if they are degrees, read it with --positions degrees."
      : "";
  return new InputError(`${cause}${drawing} To go on without, give a --default-length in km.`);
}
