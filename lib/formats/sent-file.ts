import { z } from "zod";
import type { InputFile } from "./source";

/** A file inside a request. */
export const sentFileFields = {
  fileName: z.string().min(1).max(255),
  content: z.string(),
  encoding: z.enum(["utf8", "base64"]).optional(),
};
const unchecked = z.strictObject(sentFileFields, "must be a file: { fileName, content, encoding }");
export type SentFile = z.output<typeof unchecked>;

// Node's decoder skips what it does not understand, which would turn a damaged upload into another file.
export const isDecodable = ({ content, encoding }: SentFile): boolean =>
  encoding !== "base64" || /^[\w+/\s-]*(=\s*){0,2}$/.test(content);
export const NOT_BASE64 = { path: ["content"], message: "This is not base64." };

export const sentFileSchema = unchecked.refine(isDecodable, NOT_BASE64);

export function decodeFile({ fileName, content, encoding }: SentFile): InputFile {
  return { name: fileName, bytes: Buffer.from(content, encoding) };
}
