import { vi } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { PrimalHeuristic } from "@/lib/engine/trees/primal-heuristic";

/** The usual parameters, with some of their groups changed. */
export const parametersWith = (changes) =>
  Object.fromEntries(
    Object.entries(PARAMETERS).map(([group, usual]) => [group, { ...usual, ...changes[group] }]),
  );

/** The heuristics find nearly every optimum of a small network, which would hide a false proof. */
export function withoutHeuristics(work) {
  const spies = ["followLinks", "followAscent", "followUse"].map((step) =>
    vi.spyOn(PrimalHeuristic.prototype, step).mockImplementation(() => {}),
  );
  try {
    return work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
