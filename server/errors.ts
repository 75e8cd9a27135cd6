/** No stored network, sweep or tree matches what was asked for. */
export class NotFoundError extends Error {
  override readonly name = "NotFoundError";
}

/** Something thrown, in words. A refused connection may carry only a code. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return databaseTrouble(error) || error.message || (error as NodeJS.ErrnoException).code || error.name;
}

export const OUR_FAULT = "treefront failed on this request. Its log says why.";
const AWAY = "The database does not answer. Try again in a moment.";

/** By Postgres's error code, or Prisma's. */
const TROUBLES: Record<string, (detail: string) => string> = {
  "53100": () =>
    "The database's disk is full. Make room on it, then try again. What was stored before is safe.",
  "53200": () => "The database is out of memory.",
  "53300": () => "The database has no connection left. Raise its max_connections, or run fewer processes.",
  "25006": () =>
    "The database is read-only, so nothing can be stored. DATABASE_URL must lead to the primary.",
  "42501": (detail) =>
    `The database refused: ${detail}. treefront's role needs CREATE on the database, for the queue's schema, and on the schema of its tables.`,
  "3F000": () =>
    "The search path of DATABASE_URL names no schema that exists and that treefront's role may use.",
  "57P01": () => AWAY,
  "57P03": () => AWAY,
  P1001: () => AWAY,
  P1017: () => AWAY,
};

interface DatabaseError {
  code?: string;
  message?: string;
  meta?: { driverAdapterError?: unknown };
  cause?: { originalCode?: string; originalMessage?: string };
}

/** What is wrong with the database, if an error of the driver's or of Prisma's says that. */
export function databaseTrouble(error: unknown): string | undefined {
  const { code = "", message = "", meta, cause } = (error ?? {}) as DatabaseError;
  const key = cause?.originalCode ?? code;
  const own = Object.hasOwn(TROUBLES, key) ? TROUBLES[key]!(cause?.originalMessage ?? message) : undefined;
  return own ?? (meta?.driverAdapterError ? databaseTrouble(meta.driverAdapterError) : undefined);
}
