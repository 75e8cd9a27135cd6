import type { Point, Result } from "@/lib/front/result";
import { fromUnits } from "@/lib/network/units";
import type { Problem } from "@/lib/problems/problem";
import { csvWriter } from "./csv-writer";
import { jsonWriter } from "./json-writer";
import type { DescribedTree, Writer } from "./writer";

const WRITERS = { csv: csvWriter, json: jsonWriter };

export const TREE_FORMATS = ["csv", "json"] as const;
export const FRONT_FORMATS = ["csv", "json"] as const;
export type TreeFormat = (typeof TREE_FORMATS)[number];
export type FrontFormat = (typeof FRONT_FORMATS)[number];

export interface ExportedFile {
  bytes: Uint8Array;
  mediaType: string;
  /** Without the dot. */
  extension: string;
}

export function exportTree(problem: Problem, point: Point, format: TreeFormat): ExportedFile {
  const writer = WRITERS[format];
  return toFile(writer, writer.tree(describeTree(problem, point)));
}

export function exportFront(problem: Problem, result: Result, format: FrontFormat): ExportedFile {
  const writer = WRITERS[format];
  const front = { network: problem.network.name, ...result };
  return toFile(writer, writer.front(front));
}

function toFile({ mediaType, extension }: Writer, content: string | Uint8Array): ExportedFile {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { bytes, mediaType, extension };
}

function describeTree({ network, instance, decimals }: Problem, point: Point): DescribedTree {
  const names = new Map(network.sites.map((site) => [site.id, site.name]));
  const positions = new Map(network.links.map((link, position) => [link.id, position]));
  const idOf = (site: number): string => network.sites[site]!.id;
  return {
    network: network.name,
    root: idOf(instance.root),
    terminals: instance.terminals.map(idOf),
    ...point,
    links: point.links.map((link) => {
      const position = positions.get(link.id)!;
      return {
        ...link,
        fromName: names.get(link.from),
        toName: names.get(link.to),
        cost: fromUnits(instance.cost[position]!, decimals.cost),
        delay: fromUnits(instance.delay[position]!, decimals.delay),
        attributes: network.links[position]!.attributes,
      };
    }),
  };
}
