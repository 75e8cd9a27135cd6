import { rootedDesigns } from "../references/rooted";

export { randomInstance } from "../references/samples";
export { forEachTree } from "../references/trees";

/** The undominated ones of some [delay, cost] pairs, rising in delay. */
export function undominated(pairs) {
  const front = [];
  for (const pair of pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (front.length === 0 || pair[1] < front.at(-1)[1]) front.push(pair);
  }
  return front;
}

export const frontOf = (designs) => undominated(designs.map(({ delay, cost }) => [delay, cost]));

/** The designs that are cheapest within their own delay, which the debug-solution check wants. */
export function optimalOf(designs) {
  const front = frontOf(designs);
  return designs.filter(({ delay, cost }) => cost === front.findLast((point) => point[0] <= delay)[1]);
}

/** The front of the main question as [delay, cost] pairs, by trying every tree. */
export const bruteForceFront = (instance) => frontOf(rootedDesigns(instance));
