import { z } from "zod";
import { LIMITS } from "@/lib/formats/limits";
import { readNetwork } from "@/lib/formats/read";
import { readOptionsSchema } from "@/lib/formats/read-options";
import { decodeFile, isDecodable, NOT_BASE64, sentFileFields, sentFileSchema } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/network/network";

/** Room for two files of the largest size in base64, with line breaks and options. */
export const MAX_UPLOAD_BYTES = 3 * LIMITS.bytes;

/** A network's file, perhaps a second one of sites, and how to read them. */
export const uploadSchema = z
  .strictObject({
    ...sentFileFields,
    nodes: sentFileSchema.optional(),
    ...readOptionsSchema.shape,
  })
  .refine(isDecodable, NOT_BASE64);

export type Upload = z.output<typeof uploadSchema>;

export function readUpload(upload: Upload): Network {
  const nodes = upload.nodes && decodeFile(upload.nodes);
  return readNetwork(decodeFile(upload), nodes, readOptionsSchema.parse(upload));
}
