import * as z from "zod";
import { matchLinks, readDesign, unlessRefused } from "@/lib/formats/claim/read-design";
import { openOwnFile } from "@/lib/formats/own-file";
import { decodeFile } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/model/network";
import { BUILDERS } from "@/lib/model/options/builders";
import { sentFileSchema } from "@/lib/model/options/sent-file";
import { measureTree } from "@/lib/whatif/measure";
import { findNetwork } from "@/server/networks/store";
import { readUpload, uploadSchema, type Upload } from "@/server/networks/upload";
import { catalogueRows } from "@/server/sweeps/catalogue";
import { findSweep } from "@/server/sweeps/read";
import { posedRequest } from "@/server/sweeps/stored-request";
import { byId, idSchema, procedure, router } from "./trpc";

export const whatifRouter = router({
  // Stores nothing. It is a mutation because a file does not fit in a query's address.
  measure: procedure
    .input(byId.extend({ tree: z.union([z.array(z.string()), uploadSchema]) }))
    .mutation(async ({ ctx, input: { id, tree } }) => {
      const sweep = await findSweep(ctx.db, id);
      const network = await findNetwork(ctx.db, sweep.networkId);
      const links = Array.isArray(tree) ? tree : linksIn(network, tree);
      return measureTree(network, posedRequest(sweep.request), links, openOwnFile);
    }),

  catalogue: procedure
    .input(z.strictObject({ file: sentFileSchema(BUILDERS), parentId: idSchema.optional() }))
    .mutation(({ ctx, input }) => catalogueRows(ctx.db, input.file, input.parentId)),
});

/** A file is read with its options, or else as `measure` reads a design. If both fail, the first says why. */
function linksIn(network: Network, upload: Upload): string[] {
  try {
    return matchLinks(network, readUpload(upload));
  } catch (error) {
    const links = unlessRefused(() => readDesign(network, decodeFile(upload)));
    if (links) return links;
    throw error;
  }
}
