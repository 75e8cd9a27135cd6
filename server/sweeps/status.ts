import type { SweepStatus } from "@/server/db/generated/enums";

export type { SweepStatus };

/** A worker has the sweep, or will get it. */
export const ACTIVE: SweepStatus[] = ["queued", "running"];

/** The sweep ended before its front was proven. */
export const RESUMABLE: SweepStatus[] = ["partial", "cancelled", "failed"];
