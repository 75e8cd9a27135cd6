import { z } from "zod";
import { sweepRequestSchema } from "@/lib/problems/request";
import { cancelSweep, resumeSweep, startSweep } from "@/server/sweeps/lifecycle";
import { findSweep, getSweep, listSweeps, watchSweep } from "@/server/sweeps/read";
import { byId, idSchema, pageFields, procedure, router } from "./trpc";

export const sweepRouter = router({
  start: procedure
    .input(sweepRequestSchema.safeExtend({ networkId: idSchema }))
    .mutation(({ ctx, input: { networkId, ...request } }) =>
      startSweep(ctx.db, ctx.queue, networkId, request),
    ),

  get: procedure.input(byId).query(({ ctx, input }) => getSweep(ctx.db, input.id)),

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
});
