import { openOwnFile } from "@/lib/formats/own-file";
import { formatDecimal } from "@/lib/model/decimal";
import type { SentFile } from "@/lib/model/options/sent-file";
import { readCatalogue } from "@/lib/questions/loads/catalogue";
import type { Database } from "@/server/db/database";
import { findSweep } from "./read";
import { askedRequest } from "./stored-request";

/** The rows of a catalogue of cables. As in a copied request, a file without content is that of the parent sweep. */
export async function catalogueRows(
  db: Database,
  file: SentFile,
  parentId: string | undefined,
): Promise<{ type: string; capacity: string; price: string }[]> {
  const parent = file.content === "" && parentId !== undefined ? await findSweep(db, parentId) : undefined;
  const { types } = readCatalogue(openOwnFile(askedRequest(parent?.request).cables ?? file));
  return types.map(({ name, capacity, price }) => ({
    type: name,
    capacity: formatDecimal(capacity),
    price: formatDecimal(price),
  }));
}
