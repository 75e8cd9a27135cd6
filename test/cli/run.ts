import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { COMMAND } from "../support/command";

/** A folder with these files, gone when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "treefront-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Runs Node in a folder. `onStart` is handed the process. */
export function node(cwd, args, onStart?) {
  const child = spawn(process.execPath, args, { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  onStart?.(child);
  return new Promise((resolve) => child.on("close", (exit) => resolve({ exit, ...output })));
}

/** Runs the real command. `line` is split at spaces; `more` is not. */
export const treefront = (cwd, line, ...more) => node(cwd, [...COMMAND, ...line.split(" "), ...more]);

export const frontOf = (result) => result.points.map((point) => [point.delay, point.cost]);
