/**
 * A network as its file gave it: plain JSON, with figures still in decimal text.
 * Which attribute is the cost and which the delay is decided per sweep (see `lib/options/apply`).
 */
export interface Network {
  name: string;
  /** The reader that understood the file, such as `stp` or `csv`. */
  format: string;
  sites: Site[];
  links: Link[];
  /** What the sites' positions mean: longitude and latitude, or places in a drawing. */
  coordinates: "degrees" | "plane" | "none";
  /** Set where the attribute `length` is known to be in km, so that no unit may be assumed for it. */
  lengthsInKm?: true;
  /** Set where the links are lines that the reader joined, so that `--snap` can join more. */
  drawn?: true;
  /** The columns that the user gave for these figures on reading, whatever the headers of the others say. */
  statedColumns?: { cost?: string; delay?: string };
  /** The column that told the kinds of route apart, before an edit gave each link a price of its own. */
  kindColumn?: string;
  /** Columns besides `length` whose figure is each link's own, even on a piece of a split line. */
  pieceColumns?: string[];
  /** Site ids that the file proposes; a sweep may choose others. */
  root?: string;
  /** Further roots, where the file marks several. */
  moreRoots?: string[];
  terminals?: string[];
  /** What an STP file allows a tree to cost, and its most links from the root to a site. */
  budget?: string;
  hopLimit?: number;
  /** The file's demands between pairs of sites: from, to and amount. */
  traffic?: [string, string, string][];
  /** The table that described the sites, and their lines in it by id, for messages. A layer may count features instead. */
  siteLines?: { file: string; lines: Record<string, number>; counts?: "feature" };
  /** Every assumption made while reading. */
  notes: string[];
}

/** [longitude, latitude] or [x, y], as the network's `coordinates` say. */
export type Position = [number, number];

export interface Site {
  id: string;
  /** A label for people. Names may repeat; ids do not. */
  name?: string;
  position?: Position;
  /** Set on a point that the reader added where lines meet or end. It is no place of the planner's own. */
  junction?: true;
  attributes: Record<string, string>;
}

export interface Link {
  id: string;
  from: string;
  to: string;
  /** Usable only with `from` as the end nearer the root. */
  oneWay?: boolean;
  attributes: Record<string, string>;
  /** Its course from `from` to `to`, both ends included. Without one it runs straight. */
  route?: Position[];
  /** Set on a link that the reader added to join a site to the line beside it. */
  drop?: true;
  /** Set on a link that the reader added to close a gap between two lines. */
  closesGap?: true;
  /**
   * Where a line was split: this link runs between these shares of its length. It keeps the whole line's
   * attributes, with the line's id as `file_id`.
   */
  portion?: [number, number];
  /** The line of the file that holds the link, for messages. */
  line?: number;
}
