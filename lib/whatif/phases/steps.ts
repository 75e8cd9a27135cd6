/** A tree to be built, in whole units. Its links stand parents first. */
export interface Project {
  /** By link, the one before it; -1 at a root. */
  parent: number[];
  cost: number[];
  /** What the site at the link's far end is worth. */
  value: number[];
  /** What may have been spent by the end of each phase. */
  funds: number[];
}

/** Links that are only worth building together. */
export interface Step {
  links: number[];
  cost: number;
  value: number;
  /** In a depth-first list of steps, the position after all those behind this one. */
  end: number;
}

interface Limb extends Omit<Step, "end"> {
  behind: Limb[];
  /** Of itself and all behind it. */
  totals: { cost: number; value: number };
}

/**
 * The choices that a project leaves, depth first. A free link goes with the one before it, and a link to a worthless
 * site with the only one behind it. A branch that leads to nothing of value is left out.
 */
export function stepsOf({ parent, cost, value }: Project): { free: number[]; steps: Step[] } {
  const limbOf = (links: number[], cost: number, value: number): Limb => ({
    links,
    cost,
    value,
    behind: [],
    totals: { cost, value },
  });
  const top = limbOf([], 0, 0);
  const limbs = parent.map((_, link) => limbOf([link], cost[link]!, value[link]!));
  const absorb = (limb: Limb, next: Limb): void => {
    // The longer list is kept, so that a long chain takes linear time.
    const [longer, shorter] = [limb.links, next.links].sort((a, b) => b.length - a.length);
    for (const link of shorter!) longer!.push(link);
    Object.assign(limb, { links: longer, cost: limb.cost + next.cost, value: limb.value + next.value });
    for (const each of next.behind) limb.behind.push(each);
  };
  for (let link = parent.length - 1; link >= 0; link--) {
    const [limb, before] = [limbs[link]!, limbs[parent[link]!] ?? top];
    if (limb.totals.value === 0) continue;
    if (limb.value === 0 && limb.behind.length === 1) absorb(limb, limb.behind.pop()!);
    before.totals.cost += limb.totals.cost;
    before.totals.value += limb.totals.value;
    if (limb.cost === 0) absorb(before, limb);
    else before.behind.push(limb);
  }

  const steps: Step[] = [];
  // The dearest branches come first: once they are settled, the small ones can fill what is left.
  const inOrder = ({ behind }: Limb): Limb[] => behind.toSorted((a, b) => a.totals.cost - b.totals.cost);
  const stack: (Limb | Step)[] = inOrder(top);
  for (let next = stack.pop(); next; next = stack.pop()) {
    if ("end" in next) next.end = steps.length;
    else {
      steps.push({ links: next.links, cost: next.cost, value: next.value, end: 0 });
      stack.push(steps.at(-1)!);
      for (const limb of inOrder(next)) stack.push(limb);
    }
  }
  return { free: top.links, steps };
}
