import * as z from "zod";
import type { SentFile } from "@/lib/model/options/sent-file";
import { NAMING_STRANGERS, parseOptions, shapeOf } from "./parse";
import { SWEEP_OPTIONS } from "./table";

/** The options of a sweep, as the command line, the API and the form all give them. */
export const sweepRequestSchema = z.strictObject(shapeOf(SWEEP_OPTIONS), NAMING_STRANGERS);

export type SweepRequest = z.output<typeof sweepRequestSchema>;

export function parseSweepRequest(options: unknown): SweepRequest {
  return parseOptions(sweepRequestSchema, options);
}

/** The options of a sweep that hold a file. */
export type FileKey = {
  [Key in keyof SweepRequest]-?: SweepRequest[Key] extends SentFile | undefined ? Key : never;
}[keyof SweepRequest];

const FILE_KEYS = Object.entries(SWEEP_OPTIONS).flatMap(([key, { type }]) =>
  type.syntax === "file" ? [key as FileKey] : [],
);

/** The same options, with each of their files replaced. */
export function mapFiles<Options extends Partial<Record<FileKey, object>>>(
  options: Options,
  replace: (file: NonNullable<Options[FileKey]>, key: FileKey) => SentFile,
): Options {
  const files = FILE_KEYS.flatMap((key) =>
    options[key] ? [[key, replace(options[key], key)] as const] : [],
  );
  return { ...options, ...Object.fromEntries(files) };
}
