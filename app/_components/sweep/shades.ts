import { fromUnits } from "@/lib/model/units";
import { Carrier } from "@/lib/questions/carrier";
import type { Setting, Tree } from "@/lib/report/setting";
import { formatAmount } from "@/lib/report/units";
import { DELAY_COLOURS } from "../map/looks";
import type { Scene } from "../map/scene";

/** A design's links in equal steps of the delay, with no failure, from the nearest root to their far ends. */
export function shadesOf({ problem, positionOf, rolesIn, units }: Setting, tree: Tree): Scene["shades"] {
  const { network, instance, decimals } = problem;
  const ids = new Set(rolesIn(tree).roots);
  const roots = network.sites.flatMap(({ id }, site) => (ids.has(id) ? site : []));
  const links = tree.links.map(({ id }) => positionOf(id));
  const { delays } = new Carrier({ ...instance, terminals: [] }, roots, links).normal;
  const far = links.map((link) => Math.max(delays[instance.from[link]!]!, delays[instance.to[link]!]!));
  const worst = far.reduce((most, delay) => (delay < Infinity ? Math.max(most, delay) : most), 0);
  const step = Math.max(1, Math.ceil(worst / DELAY_COLOURS.length));
  const stepOf = (delay: number): number => Math.max(0, Math.ceil(Math.min(delay, worst) / step) - 1);
  return Array.from({ length: stepOf(worst) + 1 }, (_, shade) => ({
    label: `Up to ${formatAmount(fromUnits(Math.min(worst, (shade + 1) * step), decimals.delay), units.delay)}${shade === 0 && "normalDelay" in tree ? " with no failure" : ""}`,
    links: tree.links.filter((_link, at) => stepOf(far[at]!) === shade).map(({ id }) => id),
  }));
}
