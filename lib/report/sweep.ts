import type { Answer, Result } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";

/** A copy of a design, with the planner's words on it. */
export type Decision = Answer & { name: string; note: string };

/** A result with what was asked. Only a stored one has a name and a decision, and may still be running. */
export interface Sweep extends Omit<Result, "status"> {
  status: string;
  request: SweepRequest;
  networkName: string;
  name?: string | null;
  createdAt?: string;
  decision?: Decision | null;
}
