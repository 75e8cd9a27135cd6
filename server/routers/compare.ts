import { getComparedSweep } from "@/server/sweeps/compared";
import { byId, procedure, router } from "./trpc";

export const compareRouter = router({
  sweep: procedure.input(byId).query(({ ctx, input }) => getComparedSweep(ctx.db, input.id)),
});
