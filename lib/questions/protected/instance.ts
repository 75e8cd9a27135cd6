import type { Point } from "@/lib/front/result";
import type { Failure, NamedFailure } from "../failures";
import type { Due, RuledInstance } from "../trees/rules";

export const CLASSES = ["none", "links", "sites"] as const;
export type ProtectionClass = (typeof CLASSES)[number];

/** Each candidate link may fail. The terminals' `dues` hold when nothing has failed. */
export interface ProtectedInstance extends Omit<RuledInstance, "limits"> {
  /** A terminal needs any one of them. The first is `root`, and none is a terminal. */
  roots: number[];
  /** Whether each site may fail too, with all its links. */
  sitesFail: boolean;
  risks: Failure[];
  /** By site, what a terminal must survive. Without it, each must survive all that may fail. */
  classes?: ProtectionClass[];
  /** Terminals with a limit of their own under each failure in which they count. Each counts in at least one. */
  duesAfterFailure?: Due[];
  /** The most delay when nothing has failed. */
  normalLimit?: number;
  /** Set for a sweep that was stored before version 0.2.0, whose required links need not be joined to a root. */
  requiredMayLieApart?: true;
}

export interface ProtectedPoint extends Point {
  normalDelay?: number;
  worstFailure?: NamedFailure;
}

/** Whether a terminal's class asks it to survive a kind of failure. */
export function mustSurvive({ classes }: ProtectedInstance, site: number, kind: Failure["kind"]): boolean {
  return (
    !classes || kind === "none" || classes[site] === "sites" || (classes[site] === "links" && kind !== "site")
  );
}
