#!/usr/bin/env node
import { existsSync } from "node:fs";

// Some readers are loaded only when they are needed, which takes `require` of an ES module.
if (!process.features.require_module) {
  console.error(`treefront needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

const cli = new URL("../dist/cli.js", import.meta.url);
if (!existsSync(cli)) {
  console.error("treefront is not built yet. Run `npm ci` in its folder.");
  process.exit(1);
}
await import(cli.href);
