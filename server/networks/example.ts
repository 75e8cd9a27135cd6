import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { SentFile } from "@/lib/model/options/sent-file";
import type { SweepRequest } from "@/lib/options/request";
import type { Database } from "@/server/db/database";
import { packagePath } from "@/server/package-path";
import { saveNetwork, type ImportedNetwork } from "./store";
import { readUpload } from "./upload";

export const EXAMPLE_NAMES = ["europe", "town"] as const;

interface Example {
  title: string;
  files: [links: string, sites: string];
  note: string;
  /** The options of a first sweep. */
  request: SweepRequest;
}

const EXAMPLES: Record<(typeof EXAMPLE_NAMES)[number], Example> = {
  europe: {
    title: "Europe (illustrative example)",
    files: ["europe-links.csv", "europe-sites.csv"],
    note: "The cities are real; the links and their figures are made up for illustration.",
    request: {},
  },
  town: {
    title: "A small town (illustrative example)",
    files: ["town-ducts.geojson", "town-premises.csv"],
    note: "The town, its ducts and its premises are made up for illustration.",
    request: {
      priceBy: "kind",
      prices: { duct: 8000, verge: 25000, footway: 55000, road: 90000, drop: 30000 },
      delay: "reach",
    },
  },
};

/** Stores an example network. Its id follows from its content, so asking again adds no copy. */
export async function importExample(
  db: Database,
  name: keyof typeof EXAMPLES = "europe",
): Promise<ImportedNetwork & Pick<Example, "request">> {
  const { title, files, note, request } = EXAMPLES[name];
  const upload = { ...(await exampleFile(files[0])), nodes: await exampleFile(files[1]) };
  const network = readUpload(upload);
  network.name = title;
  network.notes.push(note);
  const digest = createHash("sha256").update(JSON.stringify(network)).digest("hex");
  const id = `example-${digest.slice(0, 12)}`;
  return { ...(await saveNetwork(db, network, { id, upload: JSON.stringify(upload) })), request };
}

async function exampleFile(fileName: string): Promise<SentFile> {
  return { fileName, content: await readFile(packagePath("examples", fileName), "utf8") };
}
