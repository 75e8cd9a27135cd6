import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { readNetwork, type InputFile } from "@/lib/formats/read";
import type { Database } from "@/server/db/database";
import { packagePath } from "@/server/package-path";
import { saveNetwork, type ImportedNetwork } from "./store";

/** Stores the example network. Its id follows from its content, so asking again adds no copy. */
export async function importExample(db: Database): Promise<ImportedNetwork> {
  const network = readNetwork(await exampleFile("europe-links.csv"), await exampleFile("europe-sites.csv"));
  network.name = "Europe (illustrative example)";
  network.notes.push("The cities are real; the links and their figures are made up for illustration.");
  const digest = createHash("sha256").update(JSON.stringify(network)).digest("hex");
  return saveNetwork(db, network, { id: `example-${digest.slice(0, 12)}` });
}

async function exampleFile(name: string): Promise<InputFile> {
  return { name, bytes: await readFile(packagePath("examples", name)) };
}
