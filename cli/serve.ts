import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { stopRequested } from "./support/stop-request";

interface ServeOptions {
  port: number;
  host: string;
  data: string;
  workers: number;
  dev?: boolean;
}

export function registerServe(program: Command): void {
  // One core is left for the dashboard and Postgres.
  const workers = Math.min(4, Math.max(1, availableParallelism() - 1));
  program
    .command("serve")
    .description("run the dashboard, the API and the workers")
    .option("--port <number>", "the port to listen on; 0 takes a free one", wholeNumberUpTo(65535), 3000)
    .option("--host <address>", "the address; any but loopback needs TREEFRONT_TOKEN", "127.0.0.1")
    .option("--data <dir>", "the embedded database's folder, unless DATABASE_URL is set", ".treefront")
    .option("--workers <number>", "how many sweeps run at once", wholeNumberUpTo(256), workers)
    .addOption(new Option("--dev", "compile the dashboard as it is edited").hideHelp())
    .action(serve);
}

async function serve({ port, host, data, workers, dev = false }: ServeOptions): Promise<void> {
  // Listening from the outset, so that a signal during start-up leaves no Postgres behind.
  const signalled = stopRequested();
  const { startService } = await import("@/server/service");
  const databaseUrl = process.env.DATABASE_URL || undefined;
  const dataFolder = resolve(data);
  const service = await startService({ port, host, dataFolder, databaseUrl, workers, dev });
  console.log(
    `Networks and sweeps are kept in ${databaseUrl ? "the database of DATABASE_URL" : dataFolder}.`,
  );
  console.log(`treefront is ready at ${service.url}`);

  const failure = await Promise.race([signalled, service.failed]);
  if (failure) console.error(failure.message);
  await service.stop();
  // Next leaves timers and file watchers behind.
  process.exit(failure ? 1 : 0);
}

function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}
