import type { SweepRequest } from "@/lib/problems/request";

/** The limits that a request puts on the delay, in words; empty for a whole front. */
export function describeRange({ at, minDelay, maxDelay }: SweepRequest): string {
  if (at !== undefined) return `one tree within delay ${at}`;
  if (minDelay !== undefined && maxDelay !== undefined) return `delay budgets ${minDelay} to ${maxDelay}`;
  if (minDelay !== undefined) return `delay budgets from ${minDelay}`;
  return maxDelay === undefined ? "" : `delay budgets up to ${maxDelay}`;
}

export function joinFacts(...facts: (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(" · ");
}
