import type { Branch } from "../branching/strong-branching";
import type { SearchNode } from "./node";
import type { Stage } from "./stages";

/** The parts of a node that are still open, if a turn has ended the work on it. With none, it is closed. */
export type Outcome = { parts: Branch[]; branches?: boolean } | undefined;

export const CLOSED: Outcome = { parts: [] };

/** One way to work on a node: to bound it, shrink it, prove it or split it. It lives as long as the node. */
export interface PlugIn {
  /** Does what the stage allows it, which may be nothing. It pauses often. */
  turn(stage: Stage): Generator<void, Outcome>;
  /** Frees what it holds outside the heap, and leaves what it has learnt with the warm start. */
  close?(): void;
}

export interface PlugInKind {
  /** Whether what it does is right for this node's question. */
  holds(node: SearchNode): boolean;
  new (node: SearchNode): PlugIn;
}
