import { compareRouter } from "./compare";
import { networkRouter } from "./network";
import { sweepRouter } from "./sweep";
import { router } from "./trpc";

export const appRouter = router({ compare: compareRouter, network: networkRouter, sweep: sweepRouter });

export type AppRouter = typeof appRouter;
