import * as z from "zod";
import { LIMITS } from "@/lib/formats/limits";
import { readNetwork } from "@/lib/formats/read";
import { readOptionsSchema } from "@/lib/formats/read-options";
import { decodeFile } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/model/network";
import { BUILDERS } from "@/lib/model/options/builders";
import { sentFileSchema } from "@/lib/model/options/sent-file";
import { shapeOf } from "@/lib/options/parse";
import { READING_GROUP } from "@/lib/options/table";

/** Room for two files of the largest size in base64, with line breaks and options. */
export const MAX_UPLOAD_BYTES = 3 * LIMITS.bytes;

/** A network's file, perhaps others of sites and of delays, and how to read them. */
export const uploadSchema = sentFileSchema(BUILDERS, "").safeExtend(shapeOf(READING_GROUP.options));

export type Upload = z.output<typeof uploadSchema>;

export function readUpload(upload: Upload): Network {
  const nodes = upload.nodes && decodeFile(upload.nodes);
  const delays = upload.delays && decodeFile(upload.delays);
  return readNetwork(decodeFile(upload), nodes, { ...readOptionsSchema.parse(upload), delays });
}
