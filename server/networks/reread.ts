// A network keeps the files that it was read from, so that they can be read again with other options.
import { readOptionsSchema, type ReadOptions } from "@/lib/formats/read-options";
import { InputError } from "@/lib/model/errors";
import type { Database } from "@/server/db/database";
import { saveNetwork, unknownNetwork, type ImportedNetwork } from "./store";
import { readUpload, type Upload } from "./upload";

/** A row of a backup must fit in one string. This is room for one file of the largest size, in base64. */
const MAX_KEPT_LENGTH = 140 * 2 ** 20;

export async function importUpload(db: Database, upload: Upload, name?: string): Promise<ImportedNetwork> {
  const network = readUpload(upload);
  const text = JSON.stringify(upload);
  return saveNetwork(
    db,
    { ...network, name: name ?? network.name },
    { upload: text.length <= MAX_KEPT_LENGTH ? text : undefined },
  );
}

/** A network's files. `options` replace those that they were read with, all of them. */
export async function storedUpload(
  db: Database,
  id: string,
  options?: ReadOptions,
): Promise<{ name: string; upload: Upload }> {
  const row = await db.network.findUnique({
    where: { id },
    select: { name: true, parentId: true, upload: true },
  });
  if (!row) throw unknownNetwork(id);
  if (row.upload === null) {
    throw new InputError(
      row.parentId
        ? "This is an edited version, which has no files of its own. Read the original again, and then edit that."
        : "The files of this network were not kept, as they are very large or an earlier treefront imported them. Import them again.",
    );
  }
  const upload = JSON.parse(row.upload) as Upload;
  const { fileName, content, encoding, companions, nodes, delays } = upload;
  return {
    name: row.name,
    upload: options ? { fileName, content, encoding, companions, nodes, delays, ...options } : upload,
  };
}

/** How a network was read. */
export async function readingOf(
  db: Database,
  id: string,
): Promise<{ files: string[]; options: ReadOptions }> {
  const { upload } = await storedUpload(db, id);
  return {
    files: [upload, upload.nodes, upload.delays].flatMap((file) => file?.fileName ?? []),
    options: readOptionsSchema.parse(upload),
  };
}
