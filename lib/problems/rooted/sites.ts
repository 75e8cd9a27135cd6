import { InputError } from "@/lib/errors";
import type { Network } from "@/lib/network/network";
import { SiteIndex } from "@/lib/network/site-index";
import { countOf, describeSite } from "@/lib/network/wording";
import type { SweepRequest } from "@/lib/problems/request";

/** Positions in the network's list of sites, and the defaults that were chosen. */
export interface ChosenSites {
  root: number;
  terminals: number[];
  notes: string[];
}

export function chooseSites(network: Network, request: SweepRequest): ChosenSites {
  const index = new SiteIndex(network.sites, network.name);
  const terminals = chooseTerminals(network, index, request.terminals);
  const notes: string[] = [];

  const roots = new Set([request.root ?? []].flat().map((site) => index.find(String(site), "--root")));
  if (roots.size > 1) throw new InputError("--root: several roots are not supported yet.");
  let [root] = roots;
  if (root === undefined) {
    const proposed = network.root ?? network.terminals?.[0];
    root = proposed === undefined ? terminals[0]! : index.find(proposed, network.name);
    const reason =
      network.root !== undefined
        ? "as the file says"
        : `${proposed === undefined ? "the" : "the file's"} first terminal`;
    notes.push(`The root is ${describeSite(network.sites[root]!)}, ${reason}.`);
  }

  const served = [...new Set(terminals)].filter((terminal) => terminal !== root);
  if (request.terminals === undefined) {
    const which = network.terminals?.length
      ? "The terminals are the file's"
      : "The file names no terminals, so all sites are served";
    notes.push(`${which}: ${countOf(served.length, "site")} besides the root.`);
  }
  return { root, terminals: served, notes };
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
