import type { Subproblem } from "./subproblem";

/** Links that no design holds all of, among those of a refused tree; nothing if it finds none. */
export type ConflictFinder = (links: number[]) => number[] | undefined;

/**
 * Holds a subproblem to rules that it knows nothing of. Where a refused tree holds a conflict, each part forbids
 * one link of it. That is a weak split, but it suits any rule that a set of links can break.
 *
 * @param kept The designs that lack one of these links belong to other parts, so no split forbids them here.
 */
export function avoidingConflicts(
  part: Subproblem,
  find: ConflictFinder,
  forbidden: number[] = [],
  kept: number[] = [],
): Subproblem[] {
  if (part.selectionOf([]).links.some((link) => forbidden.includes(link))) return [];
  const added = new Set(part.linksFor({ links: [] }));
  const barred = new Set(part.linksFor({ links: forbidden }).filter((link) => !added.has(link)));
  const { from, to } = part.instance;
  const split = (refused: number[]): Subproblem[] => {
    const conflict = find(part.selectionOf(refused).links)?.filter((link) => !kept.includes(link));
    if (!conflict)
      return part.split!(refused).flatMap((each) => avoidingConflicts(each, find, forbidden, kept));
    return conflict.flatMap((link, at) =>
      avoidingConflicts(part, find, [...forbidden, link], [...kept, ...conflict.slice(0, at)]),
    );
  };
  const instance = { ...part.instance, to: to.map((site, link) => (barred.has(link) ? from[link]! : site)) };
  return [{ ...part, instance, split }];
}
