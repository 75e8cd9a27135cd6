import { z } from "zod";
import { LIMITS } from "@/lib/formats/limits";
import { readNetwork, type InputFile } from "@/lib/formats/read";
import { readOptionsSchema } from "@/lib/formats/read-options";
import type { Network } from "@/lib/network/network";

/** Room for two files of the largest size in base64, with line breaks and options. */
export const MAX_UPLOAD_BYTES = 3 * LIMITS.bytes;

const fileFields = {
  fileName: z.string().min(1).max(255),
  content: z.string(),
  encoding: z.enum(["utf8", "base64"]).default("utf8"),
};
const fileSchema = z.strictObject(fileFields);
type SentFile = z.output<typeof fileSchema>;

// Node's decoder skips what it does not understand, which would turn a damaged upload into another file.
const isDecodable = ({ content, encoding }: SentFile): boolean =>
  encoding === "utf8" || /^[\w+/\s-]*(=\s*){0,2}$/.test(content);
const NOT_BASE64 = { path: ["content"], message: "This is not base64." };

/** A network's file, perhaps a second one of sites, and how to read them. */
export const uploadSchema = z
  .strictObject({
    ...fileFields,
    nodes: fileSchema.refine(isDecodable, NOT_BASE64).optional(),
    ...readOptionsSchema.shape,
  })
  .refine(isDecodable, NOT_BASE64);

export type Upload = z.output<typeof uploadSchema>;

export function decodeFile({ fileName, content, encoding }: SentFile): InputFile {
  return { name: fileName, bytes: Buffer.from(content, encoding) };
}

export function readUpload(upload: Upload): Network {
  const nodes = upload.nodes && decodeFile(upload.nodes);
  return readNetwork(decodeFile(upload), nodes, readOptionsSchema.parse(upload));
}
