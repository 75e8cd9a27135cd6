import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import {
  checkMappable,
  exportFront,
  exportTree,
  FRONT_FORMATS,
  PAGE_FORMAT,
  TREE_FORMATS,
} from "@/lib/formats/write";
import type { Result } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import { listOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { fileError } from "@/server/files";
import { printError } from "./terminal";

export interface ExportOptions {
  export?: string;
  out?: string;
  json?: boolean;
}

/**
 * Checks `--export` and `--out` before any time is spent, and returns the step that writes the export.
 * `inputs` are the files that it must not overwrite.
 */
export function prepareExport(
  problem: Problem,
  options: ExportOptions,
  inputs: string[],
  writePage: (result: Result) => Promise<string | undefined>,
): (result: Result) => Promise<void> {
  const { out } = options;
  const format = options.export ?? (out === undefined ? undefined : extname(out).slice(1));
  if (format === undefined) return async () => {};
  if (out === undefined && options.json) throw new InputError("With --json, --export needs --out.");
  const render = format.toLowerCase() === PAGE_FORMAT ? writePage : renderer(problem, format.toLowerCase());
  if (out !== undefined) checkTarget(out, inputs);
  else if (["xlsx", "gpkg"].includes(format.toLowerCase()) && process.stdout.isTTY)
    throw new InputError(`--export ${format} needs --out.`);

  return async (result) => {
    const content = await render(result);
    if (content === undefined) printError("There is no tree to export.");
    else writeTarget(out, content);
  };
}

/** Without a path, to standard output. */
export function writeTarget(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined) return void process.stdout.write(content);
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function renderer(problem: Problem, name: string): (result: Result) => Uint8Array | undefined {
  if (problem.plan.single) {
    const format = pick(TREE_FORMATS, name);
    const { network, instance } = problem;
    const certain = [instance.root, ...instance.terminals].map((site) => network.sites[site]!);
    checkMappable({ coordinates: network.coordinates, sites: certain }, format);
    return ({ points: [point] }) => point && exportTree(problem, point, format).bytes;
  }
  if (TREE_FORMATS.some((format) => format === name) && !FRONT_FORMATS.some((format) => format === name)) {
    throw new InputError(
      `--export ${name} holds one tree: choose it with --at. A front can be ${listOf([...FRONT_FORMATS, PAGE_FORMAT])}.`,
    );
  }
  const format = pick(FRONT_FORMATS, name);
  return (result) => exportFront(problem, result, format).bytes;
}

function pick<Format extends string>(formats: readonly Format[], name: string): Format {
  const format = formats.find((candidate) => candidate === name);
  if (format) return format;
  throw new InputError(
    `--export must be one of ${[...formats, PAGE_FORMAT].join(", ")}, not ${quote(name)}.`,
  );
}

export function checkTarget(path: string, inputs: string[]): void {
  let existing;
  try {
    existing = statSync(path, { throwIfNoEntry: false });
    accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (!existing) return;
  if (existing.isDirectory()) throw fileError("write", path, { code: "EISDIR" });
  const { dev, ino } = existing;
  if (inputs.map((input) => statSync(input)).some((input) => input.dev === dev && input.ino === ino)) {
    throw new InputError(`--out ${path} would overwrite an input file.`);
  }
}
