import { describeParts } from "@/lib/model/geography/parts";
import type { Problem } from "./kind";
import { shortestDelays } from "./shortest-delays";

/** What keeps the root from these sites and what would mend it, as sentences that each start with a space. */
export function explainUnreachable({ network, instance }: Problem, sites: number[]): string {
  const idOf = (site: number): string => network.sites[site]!.id;
  const parts = describeParts(network, idOf(instance.root), sites.map(idOf));
  const oneWay = instance.oneWay.map((is, link) => (network.links[link]?.drop ? is : 0));
  const ignoringDirection = shortestDelays({ ...instance, oneWay });
  const blocked = sites.filter((site) => ignoringDirection[site] !== Infinity).length;
  const which = blocked === sites.length ? "" : ` of ${blocked} of them`;
  const causes = [
    parts,
    blocked > 0 &&
      `One-way links are in the way${which}; --two-way lets every link be used in either direction.`,
    !parts && blocked < sites.length && "The forbidden links or excluded sites leave no route.",
  ];
  return causes.map((cause) => (cause ? ` ${cause}` : "")).join("");
}
