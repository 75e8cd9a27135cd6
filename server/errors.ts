/** No stored network, sweep or tree matches what was asked for. */
export class NotFoundError extends Error {
  override readonly name = "NotFoundError";
}

/** Something thrown, in words. A refused connection may carry only a code. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || (error as NodeJS.ErrnoException).code || error.name;
}
