import * as z from "zod";
import { readChosenRoot, readDesign } from "@/lib/formats/claim/read-design";
import { openOwnFile } from "@/lib/formats/own-file";
import { poseProblem } from "@/lib/formats/pose";
import { readOptionsSchema } from "@/lib/formats/read-options";
import { decodeFile } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/model/network";
import { BUILDERS } from "@/lib/model/options/builders";
import { sentFileSchema } from "@/lib/model/options/sent-file";
import { sweepRequestSchema } from "@/lib/options/request";
import { measureDesign } from "@/lib/whatif/measure";
import { budgetsSchema } from "@/lib/whatif/phases/budgets";
import { givenTree, planPhases } from "@/lib/whatif/phases/plan";
import { EXAMPLE_NAMES, importExample } from "@/server/networks/example";
import { listTables, previewNetwork } from "@/server/networks/preview";
import { importUpload, readingOf, storedUpload } from "@/server/networks/reread";
import { deleteNetwork, findNetwork, listNetworks, renameNetwork } from "@/server/networks/store";
import { uploadSchema } from "@/server/networks/upload";
import { byId, idSchema, nameSchema, pageFields, procedure, router } from "./trpc";

const rereading = z.strictObject({ id: idSchema, ...readOptionsSchema.shape });

const givenDesign = sweepRequestSchema.safeExtend({
  networkId: idSchema,
  design: z.union([z.array(z.string()), sentFileSchema(BUILDERS, "")]),
});

function idsIn(network: Network, design: z.output<typeof givenDesign>["design"]): string[] {
  return Array.isArray(design) ? design : readDesign(network, decodeFile(design));
}

function rootIn(design: z.output<typeof givenDesign>["design"]): string | undefined {
  return Array.isArray(design) ? undefined : readChosenRoot(decodeFile(design));
}

export const networkRouter = router({
  import: procedure.input(uploadSchema).mutation(({ ctx, input }) => importUpload(ctx.db, input)),

  reread: procedure.input(rereading).mutation(async ({ ctx, input: { id, ...options } }) => {
    const { name, upload } = await storedUpload(ctx.db, id, options);
    return importUpload(ctx.db, upload, name);
  }),
  reading: procedure.input(byId).query(({ ctx, input }) => readingOf(ctx.db, input.id)),
  previewAgain: procedure
    .input(rereading)
    .mutation(async ({ ctx, input: { id, ...options } }) =>
      previewNetwork((await storedUpload(ctx.db, id, options)).upload),
    ),
  tablesAgain: procedure
    .input(rereading)
    .mutation(async ({ ctx, input: { id, ...options } }) =>
      listTables((await storedUpload(ctx.db, id, options)).upload),
    ),

  // These four store nothing. They are mutations because a file does not fit in a query's address.
  preview: procedure.input(uploadSchema).mutation(({ input }) => previewNetwork(input)),
  tables: procedure.input(uploadSchema).mutation(({ input }) => listTables(input)),
  measure: procedure
    .input(givenDesign)
    .mutation(async ({ ctx, input: { networkId, design, ...request } }) => {
      const network = await findNetwork(ctx.db, networkId);
      return measureDesign(network, request, idsIn(network, design), openOwnFile, rootIn(design));
    }),
  phase: procedure
    .input(givenDesign.safeExtend({ budgets: budgetsSchema }))
    .mutation(async ({ ctx, input: { networkId, design, budgets, ...request } }) => {
      const network = await findNetwork(ctx.db, networkId);
      return planPhases(
        givenTree(poseProblem(network, request), idsIn(network, design), rootIn(design)),
        budgets,
        request,
      );
    }),

  importExample: procedure
    .input(z.object({ name: z.enum(EXAMPLE_NAMES).default("europe") }).nullish())
    .mutation(({ ctx, input }) => importExample(ctx.db, input?.name)),

  list: procedure
    .input(z.object(pageFields).prefault({}))
    .query(({ ctx, input }) => listNetworks(ctx.db, input)),

  get: procedure.input(byId).query(({ ctx, input }) => findNetwork(ctx.db, input.id)),

  name: procedure.input(byId).query(async ({ ctx, input }) => {
    const found = await ctx.db.network.findUnique({ where: input, select: { name: true } });
    return found?.name ?? null;
  }),

  rename: procedure
    .input(byId.extend({ name: nameSchema }))
    .mutation(({ ctx, input }) => renameNetwork(ctx.db, input.id, input.name)),

  delete: procedure.input(byId).mutation(({ ctx, input }) => deleteNetwork(ctx.db, input.id)),
});
