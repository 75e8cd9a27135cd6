import type { Network } from "../network";
import { listOf, quote } from "../wording";
import { ColumnChoice } from "./column-choice";
import { equipmentColumns } from "./equipment";

const OPENING = "These columns of numbers about the sites are not used";

/** Names the sites' columns of numbers that count for nothing. A question names those that it uses in its notes. */
export function noteUnusedSiteColumns(network: Network, questionNotes: string[]): string[] {
  const equipment = equipmentColumns(network);
  const unused = new ColumnChoice({ format: network.format, links: network.sites })
    .numeric()
    .filter((column) => !equipment.includes(column))
    .filter((column) => !questionNotes.some((note) => note.includes(`column ${quote(column)}`)));
  return unused.length === 0 ? [] : [`${OPENING}: ${listOf(unused.map(quote))}.`];
}

export function isUnusedSiteColumnsNote(note: string): boolean {
  return note.startsWith(OPENING);
}
