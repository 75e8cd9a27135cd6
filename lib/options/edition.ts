import type { Assumptions } from "@/lib/model/figures/assumptions";
import type { SweepRequest } from "./request";

/**
 * A sweep's events are whole numbers on the scale that it was posed with, and its designs keep the rules of its day.
 * So it must always be posed in the same way, and a stored request names that way's edition.
 */
export const EDITION = 3;

export type PosedRequest = SweepRequest & Pick<Assumptions, "firstEdition" | "earlierRules">;

export function inEdition(request: SweepRequest, edition: number): PosedRequest {
  return {
    ...request,
    ...(edition < 2 && { firstEdition: true }),
    ...(edition < 3 && { earlierRules: true }),
  };
}
