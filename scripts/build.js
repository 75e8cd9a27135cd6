// Builds whatever is out of date: the bundles in dist and the dashboard in .next.
import { run, whenChanged } from "./steps.js";

const settings = ["package-lock.json", "tsconfig.json"];

whenChanged([...settings, "cli", "lib", "server", "prisma", "scripts/bundle.js"], "dist/.stamp", () =>
  run(process.execPath, ["scripts/bundle.js"]),
);

whenChanged([...settings, "app", "lib", "public", "next.config.js"], ".next/.stamp", () => {
  console.error("Building the dashboard. This takes about a minute, once.");
  // Turbopack's output holds symbolic links, which a tarball drops.
  run(process.execPath, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: "production",
  });
});
