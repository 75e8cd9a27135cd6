import { initTRPC, TRPCError } from "@trpc/server";
import * as z from "zod";
import { InputError } from "@/lib/model/errors";
import { optionsNamedIn } from "@/lib/options/named";
import type { Database } from "@/server/db/database";
import { databaseTrouble, NotFoundError, OUR_FAULT } from "@/server/errors";
import { log } from "@/server/log";
import type { SweepQueue } from "@/server/sweeps/queue";

export interface Context {
  db: Database;
  queue: Pick<SweepQueue, "add">;
}

const trpc = initTRPC.context<Context>().create({
  // Keeps stack traces out of answers.
  isDev: false,
  sse: { ping: { enabled: true, intervalMs: 5_000 }, client: { reconnectAfterInactivityMs: 15_000 } },
  errorFormatter({ shape, error }) {
    const issues = error.cause instanceof z.ZodError ? error.cause.issues : [];
    const fields = issues.map(({ path, message }) => ({ field: path.join("."), message }));
    const message = fields.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join("; ");
    // What a driver or a fault of ours says is for the log.
    const isFault = error.code === "INTERNAL_SERVER_ERROR";
    const fault = isFault && (databaseTrouble(error.cause) ?? OUR_FAULT);
    const said = fault || message || shape.message;
    return { ...shape, message: said, data: { ...shape.data, fields, options: optionsNamedIn(said) } };
  },
});

export const router = trpc.router;

/** A procedure whose callers can tell their own mistakes from ours. */
export const procedure = trpc.procedure.use(async ({ next }) => {
  const outcome = await next();
  const cause = outcome.ok ? undefined : outcome.error.cause;
  if (cause instanceof InputError) throw new TRPCError({ code: "BAD_REQUEST", cause });
  if (cause instanceof NotFoundError) throw new TRPCError({ code: "NOT_FOUND", cause });
  return outcome;
});

export function logFault({ error, path }: { error: TRPCError; path?: string }): void {
  if (error.code !== "INTERNAL_SERVER_ERROR") return;
  log.error({ err: error.cause ?? error, procedure: path }, "procedure failed");
}

export const idSchema = z.string().regex(/^[^\0]{1,100}$/, "This is not an id.");
export const byId = z.object({ id: idSchema });

/** Postgres text cannot hold a NUL. */
const lineSchema = z
  .string()
  .trim()
  .max(200, "Use at most 200 characters.")
  .regex(/^[^\0]*$/, "This is not text.");
export const nameSchema = lineSchema.min(1, "Give a name.");

/** Lists run from newest to oldest; `before` is the id of the last item already seen. */
export const pageFields = {
  limit: z.int().min(1).max(1000).default(200),
  before: idSchema.optional(),
  search: lineSchema.optional(),
};
