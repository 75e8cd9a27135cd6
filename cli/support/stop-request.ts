const PARENT_POLL_MS = 500;

/** Resolves when a long-running command is asked to stop. */
export function stopRequested(): Promise<undefined> {
  return new Promise((resolve) => {
    const stop = (): void => resolve(undefined);
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
    // npm passes a signal only to the shell between it and us, and some shells die without passing it on.
    if (!["start", "dev", "npx"].includes(process.env.npm_lifecycle_event ?? "")) return;
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && stop(), PARENT_POLL_MS).unref();
  });
}
