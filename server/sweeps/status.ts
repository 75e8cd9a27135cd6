import type { SweepRequest } from "@/lib/options/request";
import type { Sweep } from "@/server/db/generated/client";
import type { SweepStatus } from "@/server/db/generated/enums";

export type { SweepStatus };

/** A worker has the sweep, or will get it. */
export const ACTIVE: SweepStatus[] = ["queued", "running"];

/** The sweep ended before its front was proven. */
export const RESUMABLE: SweepStatus[] = ["partial", "cancelled", "failed"];

/** The time limit spans restarts of the server, but starts anew when a user resumes the sweep. */
export function timeLeft({ request, seconds, resumedSecond }: Sweep): number {
  return ((request as SweepRequest).timeLimit ?? Infinity) - (seconds - resumedSecond);
}

/** Likewise the work limit. */
export function workLeft({ request, work, resumedWork }: Sweep): number {
  return ((request as SweepRequest).workLimit ?? Infinity) - (work - resumedWork);
}
