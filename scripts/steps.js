// What the set-up scripts share. It needs nothing but Node, since it also runs before the first install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the package's folder, and ends this process if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    // Standard output is kept for results, such as the JSON of `npm pack --json`.
    stdio: ["ignore", 2, 2],
  });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/** Does `work` unless it has already succeeded on the same inputs. The stamp lies among the work's output. */
export async function whenChanged(inputs, stamp, work) {
  const path = join(root, stamp);
  const current = fingerprint(inputs);
  if (existsSync(path) && readFileSync(path, "utf8") === current) return;
  rmSync(path, { force: true });
  await work();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, current);
}

function fingerprint(inputs) {
  const hash = createHash("sha256");
  const visit = (name) => {
    const path = join(root, name);
    if (!existsSync(path)) return;
    if (statSync(path).isDirectory()) {
      for (const entry of readdirSync(path).sort()) visit(join(name, entry));
    } else {
      hash.update(`${name}\0`).update(readFileSync(path));
    }
  };
  inputs.forEach(visit);
  return hash.digest("hex");
}
