import { distance } from "fastest-levenshtein";

const MAX_COMPARED_LENGTH = 100;

/** A name without regard to letter case or runs of spaces. */
export function foldName(name: string): string {
  return name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** A spreadsheet may show the id 7 as 0007 or 7.0 in one place and not in another. */
export function looseName(name: string): string {
  return foldName(name)
    .replace(/^(\d+)\.0+$/, "$1")
    .replace(/^0+(?=\d+$)/, "");
}

/** The name that the fewest slips of the hand, and at most `slips`, would turn into this one. */
export function nearestName(
  name: string,
  names: Iterable<string>,
  slips = Math.ceil(name.length / 3),
): string | undefined {
  const bare = (text: string): string => foldName(text).normalize("NFD").replace(/\p{M}/gu, "");
  const letters = (text: string): string => [...text].sort().join("");
  const wanted = bare(name);
  if (wanted.length > MAX_COMPARED_LENGTH) return undefined;
  let nearest: string | undefined;
  let least = Math.min(slips, wanted.length - 1) + 1;
  for (const candidate of names) {
    if (Math.abs(candidate.length - wanted.length) > slips) continue;
    const other = bare(candidate);
    const edits = distance(wanted, other);
    // Two swapped letters are one slip.
    const gap = edits === 2 && letters(wanted) === letters(other) ? 1 : edits;
    if (gap < least) [nearest, least] = [candidate, gap];
  }
  return nearest;
}
