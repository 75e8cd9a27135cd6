import type { Network } from "@/lib/network/network";
import { SiteIndex } from "@/lib/network/site-index";
import { countOf, describeSite } from "@/lib/network/wording";
import { checkCombination } from "@/lib/problems/combinations";
import type { SweepRequest } from "@/lib/problems/request";

/** Positions in the network's list of sites, and the defaults that were chosen. */
export interface ChosenSites {
  /** The top of the tree. That of a diameter is a terminal like the rest. */
  root: number;
  /** That one, and any further roots. */
  roots: number[];
  terminals: number[];
  notes: string[];
}

export function chooseSites(network: Network, request: SweepRequest): ChosenSites {
  const index = new SiteIndex(network.sites, network.name);
  const terminals = chooseTerminals(network, index, request.terminals);
  const notes: string[] = [];

  const roots = [...new Set([request.root ?? []].flat().map((site) => index.find(String(site), "--root")))];
  checkCombination(request, roots.length);
  const diameter = request.measure === "diameter";
  if (roots.length === 0) {
    const proposed = diameter && request.terminals ? undefined : (network.root ?? network.terminals?.[0]);
    const root = proposed === undefined ? terminals[0]! : index.find(proposed, network.name);
    const reason =
      network.root !== undefined
        ? "as the file says"
        : `${proposed === undefined ? "the" : "the file's"} first terminal`;
    if (!diameter) notes.push(`The root is ${describeSite(network.sites[root]!)}, ${reason}.`);
    roots.push(root);
  }

  const served = [...new Set(terminals)].filter((terminal) => !roots.includes(terminal));
  if (request.maximize || request.facilities) {
    if (network.terminals?.some((id) => id !== network.root))
      notes.push("The file's terminals are ignored: which sites to serve is part of the question.");
    return { root: roots[0]!, roots, terminals: [], notes };
  }
  if (request.terminals === undefined) {
    const which = network.terminals?.length
      ? "The terminals are the file's"
      : "The file names no terminals, so all sites are served";
    notes.push(
      diameter
        ? `${which}: ${countOf(served.length + 1, "site")}.`
        : `${which}: ${countOf(served.length, "site")} besides the ${roots.length > 1 ? "roots" : "root"}.`,
    );
  }
  return { root: roots[0]!, roots, terminals: served, notes };
}

function chooseTerminals(network: Network, index: SiteIndex, asked: SweepRequest["terminals"]): number[] {
  const named = asked ?? network.terminals ?? [];
  if (
    named === "all" ||
    named.length === 0 ||
    (asked?.length === 1 && asked[0] === "all" && !index.has("all"))
  ) {
    return network.sites.map((_, position) => position);
  }
  return named.map((site) => index.find(String(site), "--terminals"));
}
