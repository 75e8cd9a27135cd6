import type { Domain } from "../graph/domain";
import type { LoadTerms } from "../loads/network";
import { LoadedTree } from "../loads/tree";
import { excluded, knownIn } from "./known-trees";

/** The debug-solution check under loads: no known tree of the domain may cost less than a step claims. */
export function checkLoadBound(step: string, domain: Domain, { network }: LoadTerms, lower: number): void {
  const lost = knownIn(domain)?.find(
    ({ arcs }) => new LoadedTree(network, domain.graph, arcs.keys()).cost < lower,
  );
  if (lost) throw excluded(step, lost);
}
