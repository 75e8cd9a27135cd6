import * as z from "zod";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { compareResults } from "@/lib/report/compare-results";
import { getComparedSweep } from "@/server/sweeps/compared";
import { getSweep } from "@/server/sweeps/read";
import { byId, idSchema, procedure, router } from "./trpc";

export const compareRouter = router({
  sweep: procedure.input(byId).query(({ ctx, input }) => getComparedSweep(ctx.db, input.id)),

  sweeps: procedure
    .input(
      z.strictObject({
        sweeps: z.array(idSchema).min(2).max(MOST_COMPARED),
        at: z.number().min(0).optional(),
      }),
    )
    .mutation(async ({ ctx, input }) => {
      const sweeps = await Promise.all(input.sweeps.map((id) => getSweep(ctx.db, id)));
      return compareResults(
        sweeps.map((sweep) => ({ ...sweep, name: sweep.name ?? sweep.id })),
        input.at,
      );
    }),
});
