// Builds whatever is out of date: the bundles and types in dist, and the dashboard in .next.
import { run, whenChanged } from "./steps.js";

await import("./bundle.js");
await import("./types.js");

const sources = ["app", "lib", "public", "next.config.js", "package-lock.json", "tsconfig.json"];
await whenChanged(sources, ".next/.stamp", () => {
  console.error("Building the dashboard. This takes about a minute, once.");
  // Turbopack's output holds symbolic links, which a tarball drops.
  run(process.execPath, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: "production",
  });
});
