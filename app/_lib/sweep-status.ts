import type { Outputs } from "./trpc";

export type SweepStatus = Outputs["sweep"]["get"]["status"];

export function isActive(status: SweepStatus): boolean {
  return status === "queued" || status === "running";
}

export function isResumable(status: SweepStatus): boolean {
  return status === "partial" || status === "cancelled" || status === "failed";
}
