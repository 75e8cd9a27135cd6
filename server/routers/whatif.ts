import * as z from "zod";
import { matchLinks, readDesign, unlessRefused } from "@/lib/formats/claim/read-design";
import { openOwnFile } from "@/lib/formats/own-file";
import { decodeFile } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/model/network";
import { BUILDERS } from "@/lib/model/options/builders";
import { sentFileSchema } from "@/lib/model/options/sent-file";
import { RISK_OPTIONS } from "@/lib/options/money";
import { measureTree } from "@/lib/whatif/measure";
import { budgetsSchema } from "@/lib/whatif/phases/budgets";
import { findNetwork } from "@/server/networks/store";
import { readUpload, uploadSchema, type Upload } from "@/server/networks/upload";
import { catalogueRows } from "@/server/sweeps/catalogue";
import { findChosen, phasesOf, riskAt } from "@/server/sweeps/outlook";
import { findSweep } from "@/server/sweeps/read";
import { posedRequest } from "@/server/sweeps/stored-request";
import { byId, idSchema, procedure, router } from "./trpc";

const chosen = byId.extend({ design: z.string().max(100) });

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

  risk: procedure
    .input(chosen.extend({ priceSwing: RISK_OPTIONS.priceSwing.type.schema(BUILDERS) }))
    .query(async ({ ctx, input }) =>
      riskAt(await findChosen(ctx.db, input.id, input.design), input.priceSwing),
    ),

  phases: procedure
    .input(chosen.extend({ budgets: budgetsSchema }))
    .query(async ({ ctx, input }) =>
      phasesOf(await findChosen(ctx.db, input.id, input.design), input.budgets),
    ),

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
