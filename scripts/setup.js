// Takes a checkout from any state, a fresh clone included, to installed and built.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./steps.js";

function lockedPackages(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** Compares the lock file with npm's own record of what it has installed. */
function isInstalled() {
  const installed = lockedPackages("node_modules/.package-lock.json");
  return Object.entries(lockedPackages("package-lock.json")).every(
    ([path, wanted]) =>
      path === "" ||
      (path in installed
        ? installed[path].version === wanted.version
        : wanted.optional || wanted.devOptional),
  );
}

if (!isInstalled()) {
  console.error("Installing dependencies.");
  const install = ["ci", "--include=dev", "--no-audit", "--no-fund", "--foreground-scripts"];
  const npm = process.env.npm_execpath;
  if (npm) run(process.execPath, [npm, ...install]);
  else run("npm", install);
}
await import("./build.js");
