import { extent } from "d3-array";
import type { TreeLink } from "@/lib/front/result";

/** In pixels. */
const LOAD_WIDTHS = { none: 1, heaviest: 8, step: 0.5 };

/** How a tree's loads are drawn. */
export interface LoadWidths {
  /** In pixels, by link id. */
  widths: Map<string, number>;
  /** The links that can carry no more. */
  full: string[];
  /** The loads that the legend explains, each with its width. */
  samples: { load: number; width: number }[];
}

export function isFull({ load, spare }: TreeLink): boolean {
  return Boolean(load) && spare === 0;
}

/** Nothing for a tree without loads. Width grows as the square root, so that small loads can still be told apart. */
export function loadWidthsOf(tree: TreeLink[]): LoadWidths | undefined {
  const [least, most] = extent(tree, ({ load }) => load);
  if (least === undefined) return undefined;
  const { none, heaviest, step } = LOAD_WIDTHS;
  const widthOf = (load: number): number =>
    none + step * Math.round(((heaviest - none) * Math.sqrt(load / (most || 1))) / step);
  return {
    widths: new Map(tree.map(({ id, load = 0 }) => [id, widthOf(load)])),
    full: tree.filter(isFull).map(({ id }) => id),
    samples: [...new Set([least, most])].map((load) => ({ load, width: widthOf(load) })),
  };
}
