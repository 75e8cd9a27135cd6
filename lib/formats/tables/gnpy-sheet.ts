import { headerKey } from "@/lib/model/columns";
import type { Network, Site } from "@/lib/model/network";
import { countOf, listOf } from "@/lib/model/wording";
import type { Header } from "./headers";

const DISTANCE = "distance km";

/** GNPy's sheet of links has its columns twice: east, from A to Z, and then west. */
export function isGnpySheet({ row }: Header): boolean {
  const keys = row.cells.map(headerKey);
  return keys.includes("node a") && keys.filter((key) => key === DISTANCE).length === 2;
}

export function nameWestColumns({ sheet, row }: Header): Header {
  const west = row.cells.map(headerKey).lastIndexOf(DISTANCE);
  const cells = row.cells.map((cell, at) => (cell && at >= west ? `West ${cell}` : cell));
  return { sheet, row: { ...row, cells } };
}

export function takeLongerDirection(network: Network, { row }: Header): void {
  const [east, west] = row.cells.filter((cell) => headerKey(cell) === DISTANCE);
  let differ = false;
  for (const { attributes } of network.links) {
    const [there, back] = [attributes[east!] ?? "", attributes[`West ${west}`] ?? ""];
    attributes.length ??= there === "" || Number(back) > Number(there) ? back : there;
    differ ||= there !== "" && back !== "" && Number(there) !== Number(back);
  }
  network.lengthsInKm = true;
  if (differ) network.notes.push("Where a link's east and west distances differ, the larger is its length.");
}

/**
 * Amplifier huts and splices, which GNPy lists among its nodes, carry traffic but are not served. GNPy takes a site
 * of no known type for an amplifier, and makes a ROADM of an amplifier that has not exactly two links.
 */
export function withoutHutTerminals(network: Network): Network {
  const typeOf = ({ attributes }: Site): string =>
    Object.entries(attributes)
      .find(([column]) => headerKey(column) === "type")?.[1]
      .toUpperCase() ?? "";
  const isGnpy = network.format === "gnpy-workbook";
  const degrees = new Map<string, number>();
  for (const { from, to } of network.links)
    for (const end of [from, to]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const isAmplifier = (site: Site): boolean => (isGnpy ? typeOf(site) !== "ROADM" : typeOf(site) === "ILA");
  const isHut = (site: Site): boolean =>
    typeOf(site) === "FUSED" || (isAmplifier(site) && degrees.get(site.id) === 2);
  const huts = network.sites.filter(isHut).map(({ id }) => id);
  if (network.terminals || huts.length === network.sites.length) return network;
  const promoted = network.sites.filter((site) => typeOf(site) === "ILA" && !isHut(site)).map(({ id }) => id);
  const notes = [
    huts.length > 0 &&
      `Sites of the type ILA or FUSED are not terminals: ${countOf(huts.length, "site")}, ${listOf(huts)}. ` +
        `${isGnpy ? "As in GNPy, a site with two links and no type is an ILA. " : ""}Choose others with --terminals.`,
    promoted.length > 0 &&
      `As in GNPy, an ILA that has not exactly two links is a ROADM, and so a terminal: ${listOf(promoted)}.`,
  ].filter((note) => note !== false);
  const terminals = network.sites.filter((site) => !isHut(site)).map(({ id }) => id);
  return { ...network, ...(huts.length > 0 && { terminals }), notes: [...network.notes, ...notes] };
}
