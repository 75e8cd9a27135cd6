import type { Point } from "@/lib/front/result";
import type { Failure, NamedFailure } from "../failures";
import type { RuledInstance } from "../trees/rules";

/** Each candidate link may fail. The terminals' `dues` hold when nothing has failed. */
export interface ProtectedInstance extends Omit<RuledInstance, "limits"> {
  /** A terminal needs any one of them. The first is `root`, and none is a terminal. */
  roots: number[];
  /** Whether each site may fail too, with all its links. */
  sitesFail: boolean;
  risks: Failure[];
  /** The most delay when nothing has failed. */
  normalLimit?: number;
  /** Set for a sweep that was stored before version 0.2.0, whose required links need not be joined to a root. */
  requiredMayLieApart?: true;
}

export interface ProtectedPoint extends Point {
  normalDelay?: number;
  worstFailure?: NamedFailure;
}
