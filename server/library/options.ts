// Written out rather than derived from the schemas, so that no change inside alters the public types unnoticed.

/** A file's name, which messages use, and its text or bytes. The format is told from the content. */
export interface NetworkFile {
  name: string;
  content: string | Uint8Array;
}

/** What settles a file's doubts, as the options of `treefront solve` do. */
export interface ReadOptions {
  /** A second table, of sites. */
  nodes?: NetworkFile;
  linkColumns?: Partial<Record<"from" | "to" | "id" | "cost" | "delay" | "length" | "oneWay", string>>;
  siteColumns?: Partial<Record<"id" | "name" | "lat" | "lon" | "x" | "y" | "role", string>>;
  sheet?: string;
  sitesSheet?: string;
  textEncoding?: string;
  decimalMark?: "point" | "comma";
  positions?: "degrees" | "plane";
  neighbours?: number;
}

/** A number, or its decimal text. */
type Figure = number | string;

/** The options of `treefront solve` in camelCase, with lists as arrays. */
export interface SolveOptions {
  root?: string;
  terminals?: string[] | "all";
  forbid?: string[];
  require?: string[];
  built?: string[];
  cost?: string;
  delay?: string;
  routeFactor?: Figure;
  delayPerKm?: Figure;
  delayPerHop?: Figure;
  pricePerKm?: Figure;
  pricePerLink?: Figure;
  defaultLength?: Figure;
  estimatePositions?: boolean;
  minDelay?: Figure;
  maxDelay?: Figure;
  at?: Figure;
  direction?: "high-to-low" | "low-to-high";
  method?: "auto" | "layered" | "path-cut" | "subsets" | "heuristic";
  seed?: number;
  reuse?: "all" | "none" | ("solutions" | "cuts" | "graph")[];
  /** In seconds, from the call. */
  timeLimit?: number;
  threads?: number;
  /** Ends the run at once. `solve` then resolves with what it has. */
  signal?: AbortSignal;
}
