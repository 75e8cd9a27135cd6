import { figuresOf } from "@/lib/front/axes";
import { gainOf } from "@/lib/front/gains";
import type { Point } from "@/lib/front/result";
import { formatDecimal, parseDecimal } from "@/lib/model/decimal";
import { OWN, type DescribedLink, type DescribedSite, type DescribedTree } from "./writer";

export type Value = string | number | boolean;

/** A site, a link or a row as named values, in order. Every flat format is written from these. */
export type Fields = Map<string, Value>;

export function fieldsFrom(...groups: Record<string, Value | undefined>[]): Fields {
  const entries = groups.flatMap((group) => Object.entries(group));
  return new Map(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
}

export function treeFields(tree: DescribedTree): Fields {
  return new Map([
    ...fieldsFrom({ network: tree.network, root: tree.root }),
    ...pointFields(tree, tree[OWN]),
  ]);
}

/** A point's figures, and those that its question adds. */
export function pointFields(point: Point, own: DescribedTree[typeof OWN]): Fields {
  const { proven, lowerBound, upperBound, costs, regret } = point;
  return fieldsFrom(
    Object.fromEntries(figuresOf(point)),
    { proven, lower_bound: lowerBound, upper_bound: upperBound },
    { one_off_cost: costs?.oneOff, monthly_cost: costs?.monthly },
    { regret: regret?.amount, regret_upper_bound: regret?.upperBound },
    own?.columns(point) ?? {},
  );
}

export function siteFields(
  { name, role, position, path, attributes, [OWN]: own = {} }: DescribedSite,
  tree: DescribedTree,
): Fields {
  const [x, y] = position ?? [];
  return fieldsFrom(
    { name, role },
    tree.coordinates === "degrees" ? { lat: y, lon: x } : { x, y },
    {
      path: path?.sites.join(" > "),
      path_links: path?.links.join(" > "),
      path_delay: path?.delay,
      slack: path?.slack,
      margin: path?.margin,
    },
    attributes,
    own,
  );
}

export function linkFields({
  cost,
  delay,
  oneOff,
  monthly,
  phase,
  oneWay,
  addedAs,
  attributes,
  [OWN]: own = {},
}: DescribedLink): Fields {
  return fieldsFrom(
    { cost, delay, one_off_cost: oneOff, monthly_cost: monthly, phase },
    { one_way: oneWay, added_as: addedAs },
    own,
    attributes,
  );
}

/** A number never gets an exponent. */
export function textOf(value: Value): string {
  if (typeof value !== "number") return String(value);
  return (value < 0 ? "-" : "") + formatDecimal(parseDecimal(String(Math.abs(value)))!);
}

export function labelOf(site: DescribedSite): string {
  return site.name ?? site.id;
}

export function captionOf(tree: DescribedTree): string {
  const { cost, delay, proven } = tree;
  const gain = gainOf(tree);
  const figures = `Cost ${textOf(cost)}, ${tree.worstDelay === undefined ? "worst" : "average"} delay ${textOf(delay)}`;
  const standing = proven ? "proven" : "not proven";
  return gain === undefined
    ? `${figures}, ${standing} cheapest`
    : `${figures}, ${gain} ${textOf(tree[gain]!)}, ${standing} best`;
}
