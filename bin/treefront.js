#!/usr/bin/env node
import { existsSync } from "node:fs";

const cli = new URL("../dist/cli.js", import.meta.url);
if (!existsSync(cli)) {
  console.error("treefront is not built yet. Run `npm ci` in its folder.");
  process.exit(1);
}
await import(cli.href);
