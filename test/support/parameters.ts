import { vi } from "vitest";
import { LoadedPrimal } from "@/lib/engine/loads/primal";
import { PARAMETERS } from "@/lib/engine/parameters";
import { PrimalHeuristic } from "@/lib/engine/trees/primal-heuristic";

/** The usual parameters, with some of their groups changed. */
export const parametersWith = (changes) =>
  Object.fromEntries(
    Object.entries(PARAMETERS).map(([group, usual]) => [group, { ...usual, ...changes[group] }]),
  );

/** The heuristics find nearly every optimum of a small network, which would hide a false proof. */
export function withoutHeuristics(work) {
  const silence = (kind, steps) =>
    steps.map((step) => vi.spyOn(kind.prototype, step).mockImplementation(() => {}));
  const spies = [
    ...silence(PrimalHeuristic, ["followLinks", "followAscent", "followUse"]),
    ...silence(LoadedPrimal, ["followLinks", "followUse", "improve"]),
  ];
  try {
    return work();
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
