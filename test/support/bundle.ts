import { execFileSync } from "node:child_process";
import { packagePath } from "../../server/package-path";

/** Tests start the real bin and real solver threads, which run from `dist`. */
export function setup() {
  execFileSync(process.execPath, [packagePath("scripts/bundle.js")], { stdio: "inherit" });
}
