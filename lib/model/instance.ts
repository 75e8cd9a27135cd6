/**
 * A network and its terminals in whole numbers. Each kind of question extends it with what is its own.
 * Sites and links go by their positions in the network. The costs together, and the delays together,
 * stay within `MAX_TOTAL`, so every sum is exact in a double.
 */
export interface Instance {
  siteCount: number;
  from: Int32Array;
  to: Int32Array;
  cost: Float64Array;
  delay: Float64Array;
  /** 1 where the link may be used only with `from` nearer the root. */
  oneWay: Uint8Array;
  root: number;
  /** Distinct, and without the root. */
  terminals: number[];
  /** Links that every design must hold. Each is joined to the rest, though it may lead to no terminal. */
  required?: number[];
  /** Sites that no design may touch. Their links are loops already, so only a checker reads this. */
  excluded?: number[];
  /** Sites with several drops. No path may come in by one of a site's drops and leave by another. */
  dropChoices?: DropChoice[];
}

export interface DropChoice {
  site: number;
  links: number[];
}

export const MAX_TOTAL = 2 ** 50;

export function totalOf(figures: Iterable<number>): number {
  let total = 0;
  for (const figure of figures) total += figure;
  return total;
}
