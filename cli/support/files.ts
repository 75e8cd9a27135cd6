import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "@/lib/errors";
import { checkFileSize } from "@/lib/formats/limits";
import { readNetwork, type InputFile } from "@/lib/formats/read";
import type { ReadOptions } from "@/lib/formats/read-options";
import type { Network } from "@/lib/network/network";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

export function loadFile(path: string): InputFile {
  try {
    checkFileSize(statSync(path).size, basename(path));
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", path, error);
  }
}

export function loadNetwork(path: string, nodesPath?: string, options?: ReadOptions): Network {
  return readNetwork(loadFile(path), nodesPath === undefined ? undefined : loadFile(nodesPath), options);
}

export function fileError(verb: "read" | "write", path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}
