import { z } from "zod";
import { readNetwork, type InputFile } from "@/lib/formats/read";
import { importExample } from "@/server/networks/example";
import { findNetwork, listNetworks, saveNetwork } from "@/server/networks/store";
import { byId, pageFields, procedure, router } from "./trpc";

const fileFields = {
  fileName: z.string().min(1).max(255),
  content: z.string(),
  encoding: z.enum(["utf8", "base64"]).default("utf8"),
};
const fileSchema = z.strictObject(fileFields);
type Upload = z.output<typeof fileSchema>;

// Node's decoder skips what it does not understand, which would turn a damaged upload into another file.
const isDecodable = ({ content, encoding }: Upload): boolean =>
  encoding === "utf8" || /^[\w+/\s-]*(=\s*){0,2}$/.test(content);
const NOT_BASE64 = { path: ["content"], message: "This is not base64." };

const importSchema = z
  .strictObject({ ...fileFields, nodes: fileSchema.refine(isDecodable, NOT_BASE64).optional() })
  .refine(isDecodable, NOT_BASE64);

function decode({ fileName, content, encoding }: Upload): InputFile {
  return { name: fileName, bytes: Buffer.from(content, encoding) };
}

export const networkRouter = router({
  import: procedure
    .input(importSchema)
    .mutation(({ ctx, input }) =>
      saveNetwork(ctx.db, readNetwork(decode(input), input.nodes && decode(input.nodes))),
    ),

  importExample: procedure.mutation(({ ctx }) => importExample(ctx.db)),

  list: procedure
    .input(z.object(pageFields).prefault({}))
    .query(({ ctx, input }) => listNetworks(ctx.db, input)),

  get: procedure.input(byId).query(({ ctx, input }) => findNetwork(ctx.db, input.id)),
});
