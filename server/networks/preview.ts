import { contentsOf, type Part } from "@/lib/formats/contents";
import { decodeFile } from "@/lib/formats/sent-file";
import { Source } from "@/lib/formats/source";
import { linkColumns } from "@/lib/model/columns";
import type { Network } from "@/lib/model/network";
import type { SentFile } from "@/lib/model/options/sent-file";
import { readUpload, type Upload } from "./upload";

export interface Preview {
  format: string;
  sites: number;
  links: number;
  notes: string[];
  /** The links' attributes, from which a sweep takes its cost and delay. */
  columns: string[];
  network: Network;
}

export function previewNetwork(upload: Upload): Preview {
  const network = readUpload(upload);
  const { format, sites, links, notes } = network;
  return { format, sites: sites.length, links: links.length, notes, columns: linkColumns(network), network };
}

/** The sheets, layers and columns of each file. */
export function listTables(upload: Upload): Record<"file" | "nodes" | "delays", Part[]> {
  const { textEncoding } = upload;
  const partsOf = (file: SentFile | undefined): Part[] =>
    file ? contentsOf(new Source(decodeFile(file), { textEncoding })) : [];
  return { file: partsOf(upload), nodes: partsOf(upload.nodes), delays: partsOf(upload.delays) };
}
