export const LINK_RULES = ["forbid", "require", "built"] as const;
export type LinkRule = (typeof LINK_RULES)[number];

/** Link ids by rule. */
export type LinkRules = Record<LinkRule, string[]>;

export function toggled(ids: string[], id: string): string[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
}

/** Turns a link's rule on or off. Forbidding and requiring undo each other. */
export function withRule(rules: LinkRules, rule: LinkRule, id: string): Partial<LinkRules> {
  const changed = { [rule]: toggled(rules[rule], id) };
  if (rule === "built") return changed;
  const opposite = rule === "forbid" ? "require" : "forbid";
  return { ...changed, [opposite]: rules[opposite].filter((other) => other !== id) };
}
