import { z } from "zod";
import { matchLinks } from "@/lib/formats/claim/read-design";
import { measureTree } from "@/lib/whatif/measure";
import { findNetwork } from "@/server/networks/store";
import { readUpload, uploadSchema } from "@/server/networks/upload";
import { findSweep } from "@/server/sweeps/read";
import { posedRequest } from "@/server/sweeps/stored-request";
import { byId, procedure, router } from "./trpc";

export const whatifRouter = router({
  // Stores nothing. It is a mutation because a file does not fit in a query's address.
  measure: procedure
    .input(byId.extend({ tree: z.union([z.array(z.string()), uploadSchema]) }))
    .mutation(async ({ ctx, input: { id, tree } }) => {
      const sweep = await findSweep(ctx.db, id);
      const network = await findNetwork(ctx.db, sweep.networkId);
      const links = Array.isArray(tree) ? tree : matchLinks(network, readUpload(tree));
      return measureTree(network, posedRequest(sweep.request), links);
    }),
});
