import type { Branch } from "../branching/strong-branching";
import type { Stage } from "./stages";

/** The parts of a node that are still open, if a turn has ended the work on it. With none, it is closed. */
export type Outcome = { parts: Branch[]; branches?: boolean } | undefined;

export const CLOSED: Outcome = { parts: [] };

/** One way to work on a node: to bound it, shrink it, prove it or split it. It lives as long as the node. */
export interface PlugIn<OwnStage = Stage> {
  /** Does what the stage allows it, which may be nothing. It pauses often. */
  turn(stage: OwnStage): Generator<void, Outcome>;
  /** Frees what it holds outside the heap, and leaves what it has learnt for later searches. */
  close?(): void;
}

export interface PlugInKind<Node, OwnStage = Stage> {
  /** Whether what it does is right for this node's question. */
  holds(node: Node): boolean;
  new (node: Node): PlugIn<OwnStage>;
}

/** Those of some kinds of plug-in that hold for a node. */
export function plugInsFor<Node, OwnStage>(
  node: Node,
  kinds: PlugInKind<Node, OwnStage>[],
): PlugIn<OwnStage>[] {
  return kinds.filter((kind) => kind.holds(node)).map((Kind) => new Kind(node));
}

/** The work on one node, for every question: in each stage the plug-ins take turns, until one closes or splits it. */
export function* takeTurns<OwnStage>(
  plugIns: PlugIn<OwnStage>[],
  stages: Iterator<OwnStage, never>,
): Generator<void, NonNullable<Outcome>> {
  try {
    for (;;) {
      const stage = stages.next().value;
      for (const plugIn of plugIns) {
        const outcome = yield* plugIn.turn(stage);
        if (outcome) return outcome;
      }
    }
  } finally {
    for (const plugIn of plugIns) plugIn.close?.();
  }
}
