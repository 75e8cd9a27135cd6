// A backup is gzipped JSON lines: a header, one line for each row, and a last line that counts the rows.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import * as z from "zod";
import { InputError } from "@/lib/model/errors";
import { knownMigrations } from "@/server/db/migrate";
import { describeError } from "@/server/errors";

export const FORMAT = "treefront-backup";
export const VERSION = 1;

/** Each after those that it refers to. The queue and who works on what are left out: they follow from the sweeps. */
export const TABLES = ["Network", "Sweep", "SweepEvent"] as const;
export type Table = (typeof TABLES)[number];
export type Counts = Record<Table, number>;
export const noRows = (): Counts => ({ Network: 0, Sweep: 0, SweepEvent: 0 });

const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.number(),
  migrations: z.array(z.string()).default([]),
});
const entrySchema = z.object({ table: z.enum(TABLES), row: z.record(z.string(), z.unknown()) });
const endSchema = z.object({ rows: z.number() });

/** `length` is that of its line. */
export type Entry = z.output<typeof entrySchema> & { length: number };

/** A backup's rows. Only one that is read to its end without an `InputError` is whole. */
export async function* readBackup(path: string): AsyncGenerator<Entry> {
  const lines = linesOf(path);
  try {
    await checkVersion(path, await headerOf(lines));
    let count = 0;
    let promised: number | undefined;
    for await (const line of lines) {
      const value: unknown = JSON.parse(line);
      const entry = entrySchema.safeParse(value).data;
      if (entry) {
        count++;
        yield { ...entry, length: line.length };
        continue;
      }
      promised = endSchema.safeParse(value).data?.rows;
      if (promised === undefined) throw new Error(`line ${count + 2} is no row`);
    }
    if (promised !== count) throw new Error("its rows are not all there");
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} is damaged (${describeError(error)}). Nothing was restored.`);
  } finally {
    await lines.return(undefined);
  }
}

/** Whether a file begins as a backup of any version does. */
export async function isBackup(path: string): Promise<boolean> {
  const lines = linesOf(path);
  return (await headerOf(lines).finally(() => lines.return(undefined))) !== undefined;
}

type Header = z.output<typeof headerSchema>;

async function headerOf(lines: AsyncGenerator<string>): Promise<Header | undefined> {
  try {
    return headerSchema.parse(JSON.parse((await lines.next()).value as string));
  } catch {
    return undefined;
  }
}

async function checkVersion(path: string, header: Header | undefined): Promise<void> {
  if (!header) throw new InputError(`${path} is damaged, or is no treefront backup. Nothing was restored.`);
  const known = await knownMigrations();
  if (header.version <= VERSION && header.migrations.every((name) => known.includes(name))) return;
  throw new InputError(`${path} comes from a newer treefront: upgrade to restore it. Nothing was restored.`);
}

/** Not `readline`, which can take U+2028 in a name for the end of a line. */
async function* linesOf(path: string): AsyncGenerator<string> {
  // A failure reaches the loop below, as the last stream is destroyed with it.
  const text = pipeline(createReadStream(path), createGunzip(), () => {}).setEncoding("utf8");
  let unfinished = "";
  for await (const chunk of text as AsyncIterable<string>) {
    const pieces = chunk.split("\n");
    pieces[0] = unfinished + pieces[0];
    unfinished = pieces.pop()!;
    yield* pieces;
  }
  if (unfinished !== "") yield unfinished;
}
