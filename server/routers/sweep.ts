import * as z from "zod";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { perGain } from "@/lib/front/gains";
import { sweepRequestSchema } from "@/lib/options/request";
import { editsSchema } from "@/lib/whatif/edits";
import { pinDecision, unpinDecision } from "@/server/sweeps/decision";
import { cancelSweep, deleteSweep, renameSweep, resumeSweep } from "@/server/sweeps/lifecycle";
import { findSweep, getSweep, listRevisions, listSweeps, watchSweep } from "@/server/sweeps/read";
import { startSweep, startSweeps } from "@/server/sweeps/start";
import { byId, idSchema, nameSchema, pageFields, procedure, router } from "./trpc";

export const sweepRouter = router({
  start: procedure
    .input(
      sweepRequestSchema.safeExtend({
        networkId: idSchema,
        name: nameSchema.optional(),
        parentId: idSchema.optional(),
        edits: editsSchema.optional(),
      }),
    )
    .mutation(({ ctx, input: { networkId, name, parentId, edits, ...request } }) =>
      startSweep(ctx.db, ctx.queue, networkId, request, { name, parentId, edits }),
    ),

  startMany: procedure
    .input(
      z.strictObject({
        networkId: idSchema,
        sweeps: z
          .array(sweepRequestSchema.safeExtend({ name: nameSchema.optional() }))
          .min(1)
          .max(MOST_COMPARED),
        parentId: idSchema.optional(),
        edits: editsSchema.optional(),
      }),
    )
    .mutation(({ ctx, input: { networkId, sweeps, ...shared } }) =>
      startSweeps(ctx.db, ctx.queue, networkId, sweeps, shared),
    ),

  get: procedure.input(byId).query(({ ctx, input }) => getSweep(ctx.db, input.id)),

  revisions: procedure
    .input(z.object({ ids: z.array(idSchema).max(100) }))
    .query(({ ctx, input }) => listRevisions(ctx.db, input.ids)),

  list: procedure
    .input(z.object({ ...pageFields, networkId: idSchema.optional() }).prefault({}))
    .query(({ ctx, input }) => listSweeps(ctx.db, input)),

  watch: procedure
    .input(byId.extend({ linksOnce: z.boolean().default(false) }))
    .subscription(async ({ ctx, input, signal }) =>
      watchSweep(ctx.db, await findSweep(ctx.db, input.id), input.linksOnce, signal),
    ),

  cancel: procedure.input(byId).mutation(({ ctx, input }) => cancelSweep(ctx.db, input.id)),

  resume: procedure.input(byId).mutation(({ ctx, input }) => resumeSweep(ctx.db, ctx.queue, input.id)),

  rename: procedure
    .input(byId.extend({ name: nameSchema }))
    .mutation(({ ctx, input }) => renameSweep(ctx.db, input.id, input.name)),

  delete: procedure.input(byId).mutation(({ ctx, input }) => deleteSweep(ctx.db, input.id)),

  pin: procedure
    .input(
      byId.extend({
        design: z.string().max(100).optional(),
        delay: z.number().min(0).optional(),
        cost: z.number().optional(),
        ...perGain(() => z.number().optional()),
        name: nameSchema,
        note: z.string().max(5000, "Use at most 5,000 characters.").default(""),
      }),
    )
    .mutation(({ ctx, input }) => pinDecision(ctx.db, input)),

  unpin: procedure.input(byId).mutation(({ ctx, input }) => unpinDecision(ctx.db, input.id)),
});
