import type { Family, Part } from "../trees/subproblem";
import type { AssignmentBound } from "./assignment-bound";
import type { Connection, Connections } from "./connections";
import { FACILITY_PARAMETERS as PARAMETERS } from "./parameters";

/** The designs that open all of `open` and at least one of `free`. */
interface Branch {
  open: number[];
  free: number[];
  prices?: Float64Array;
}

/**
 * Divides the designs within a bound by which facilities open, for many customers and facilities. Opening and
 * assignment are bounded by prices on the customers, the tree by the engine's ascent; a set that both leave standing
 * becomes a subproblem.
 */
export class Openings {
  constructor(
    private readonly assignments: AssignmentBound,
    private readonly connections: Connections,
  ) {}

  all(): Family {
    return this.including({ open: this.connections.atRoot, free: this.connections.inReach });
  }

  /** The designs of a branch, and before them the one that opens no more. */
  private including(branch: Branch): Family {
    return {
      divide: (cutoff) => {
        const connection = this.connections.connect(branch.open);
        const surcharge = this.assignments.costOf(branch.open);
        const lower = surcharge + connection.lower;
        const own = lower <= cutoff ? [{ part: this.connections.treeTo(branch, surcharge), lower }] : [];
        return [...own, { part: this.beyond(branch, connection), lower: 0 }];
      },
    };
  }

  private beyond(branch: Branch, connection: Connection): Family {
    return { divide: (cutoff) => this.split(branch, connection, cutoff) };
  }

  /** Closes the facilities that cannot pay, and splits on the one most often open; that half comes first. */
  private split(branch: Branch, connection: Connection, cutoff: number): { part: Part; lower: number }[] {
    const { open } = branch;
    const rounds = branch.prices ? PARAMETERS.rounds.later : PARAMETERS.rounds.first;
    const { lower, prices, margin, openness } = this.assignments.evaluate(
      open,
      branch.free,
      branch.prices,
      cutoff - connection.lower,
      rounds,
    );
    const base = lower + connection.lower;
    const candidates = branch.free
      .map((each, place) => ({
        each,
        ifOpen: base + Math.max(0, margin[place]!) + connection.extra[each]!,
        ifClosed: base - Math.min(0, margin[place]!),
        appeal: openness[place]! - margin[place]! / (1 + 10 * Math.abs(cutoff - base)),
      }))
      .filter(({ ifOpen }) => ifOpen <= cutoff);
    if (candidates.length === 0) return [];
    const chosen = candidates.reduce((best, other) => (other.appeal > best.appeal ? other : best));
    const free = candidates.filter((candidate) => candidate !== chosen).map(({ each }) => each);
    return [
      { part: this.including({ open: [...open, chosen.each], free, prices }), lower: chosen.ifOpen },
      { part: this.beyond({ open, free, prices }, connection), lower: chosen.ifClosed },
    ];
  }
}
