/** A sweep's answer, as `treefront solve --json` prints it. Figures are in the input's units. */
export interface Result {
  status: "complete" | "partial" | "infeasible";
  /** Rising in delay; none dominates another. */
  points: Point[];
  notes: string[];
  stats: { seconds: number; bounds: number };
}

export interface Point {
  delay: number;
  cost: number;
  /** `lowerBound` equals `cost`. */
  proven: boolean;
  /** No tree within this point's delay costs less. */
  lowerBound: number;
  links: TreeLink[];
}

export interface TreeLink {
  id: string;
  /** The end nearer the root. */
  from: string;
  to: string;
}
