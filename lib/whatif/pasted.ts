/**
 * The items of a pasted list, one a line or parted by tabs, semicolons or commas.
 * A known name that holds such a mark, as "Washington, DC" does, stays whole.
 */
export function splitPasted(text: string, isKnown: (item: string) => boolean): string[] {
  const split = (piece: string, [mark, ...finer]: string[]): string[] =>
    mark === undefined || isKnown(piece)
      ? [piece]
      : piece.split(mark).flatMap((part) => split(part.trim(), finer));
  return [...new Set(split(text.trim(), ["\n", "\t", ";", ","]))].filter((item) => item !== "");
}
