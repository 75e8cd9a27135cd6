import { headerKey } from "@/lib/network/columns";
import type { Network } from "@/lib/network/network";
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
  if (differ) network.notes.push("Where a link's east and west distances differ, the larger is its length.");
}
