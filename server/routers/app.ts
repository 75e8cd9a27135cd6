import { compareRouter } from "./compare";
import { networkRouter } from "./network";
import { sweepRouter } from "./sweep";
import { router } from "./trpc";
import { whatifRouter } from "./whatif";

export const appRouter = router({
  compare: compareRouter,
  network: networkRouter,
  sweep: sweepRouter,
  whatif: whatifRouter,
});

export type AppRouter = typeof appRouter;
