import type { Answer, Point } from "@/lib/front/result";

/** A valid design with the figures that the sweep goes by, recomputed; or the reason why it is not valid. */
export type Verdict<Own extends Point = Point> =
  { valid: true; delay: number; cost: number; describe(): Answer<Own> } | Invalid;

export interface Invalid {
  valid: false;
  fault: string;
}

export function invalid(fault: string): Invalid {
  return { valid: false, fault };
}

/** The figures of given links. The delay is null where a terminal can be cut off. */
export type Rating<Own extends Point = Point> = Omit<Answer<Own>, "delay"> & {
  delay: number | null;
  notes: string[];
};

/** What can be said of a problem without the solver. */
export interface Feasibility {
  /** No design is faster, in whole units; Infinity where there is none. */
  leastDelay: number;
  /** Whether a design of that delay is sure to exist. Further rules can raise the floor, or leave none at all. */
  attained: boolean;
  /** Why no design lies in the plan's range, if that is plain. */
  obstacle?: string;
  /** The question's own limits, to name if the search shows that no design exists. */
  limits?: string;
}

/** What the sites are to a question, by id. */
export interface Roles {
  /** None where the delay counts between any two terminals. */
  roots: string[];
  /** Where the question chooses whom to serve, those that a design serves. */
  terminals: string[];
  /** Delay counts from each source to each target. With none, it counts from the nearest root. */
  sources: string[];
  targets: string[];
}

export interface TerminalPath {
  terminal: string;
  /** Ids, from the source to the terminal. */
  sites: string[];
  links: string[];
  delay: number;
  /** How much slower this path could be before it is the slowest, or breaks its terminal's own limit. */
  slack: number;
  /** How much slower it could be before it breaks its terminal's own limit, if that has one. */
  margin?: number;
}
