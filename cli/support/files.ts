import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "@/lib/errors";
import { readNetwork, type InputFile } from "@/lib/formats/read";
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
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export function loadNetwork(path: string, nodesPath?: string): Network {
  return readNetwork(loadFile(path), nodesPath === undefined ? undefined : loadFile(nodesPath));
}

export function fileError(verb: "read" | "write", path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}
