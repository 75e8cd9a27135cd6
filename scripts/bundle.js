// Generates the Prisma client, then bundles the command line and the solver thread into dist.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { root, run, whenChanged } from "./steps.js";

await whenChanged(
  ["prisma/schema.prisma", "node_modules/prisma/package.json"],
  "server/db/generated/.stamp",
  () =>
    run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
      // Generating needs no schema engine, but Prisma downloads one unless this names an existing file.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
    }),
);

/** These are many small files, which every command would load one by one. Other packages stay where they are. */
const INLINED =
  /^(zod|d3-array|d3-geo|csv-parse|csv-stringify|commander|fastest-levenshtein|flatbush|flatqueue|geokdbush|kdbush|bullmq|prom-client)(\/|$)/;
/** What an inlined package needs comes with it, but for BullMQ's drivers, which it loads on demand. */
const DRIVERS = /^(pg|ioredis|@valkey\/valkey-glide)$/;
const isInlined = ({ path, importer }) =>
  importer.startsWith(join(root, "node_modules")) ? !DRIVERS.test(path) : INLINED.test(path);
/** Inlined CommonJS asks for Node's own modules with `require`. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';
const otherPackagesExternal = {
  name: "other packages external",
  setup: (builder) =>
    builder.onResolve({ filter: /^(@\w|\w)/ }, (wanted) =>
      isInlined(wanted) ? undefined : { external: true },
    ),
};

async function bundle(name, source, packages = { plugins: [otherPackagesExternal] }) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: source },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    // The server becomes a chunk of its own, so that `solve` loads neither Next nor Prisma.
    splitting: true,
    ...packages,
    platform: "node",
    // Of ES modules, only the parts in use are kept.
    mainFields: ["module", "main"],
    banner: { js: REQUIRE },
    format: "esm",
    target: "node20",
    write: false,
  });
  // Chunks first and each file by renaming, so that a process starting meanwhile finds a whole program.
  for (const { path, contents } of outputFiles.reverse()) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
}

const sources = ["cli", "lib", "server", "package.json", "tsconfig.json", "scripts/bundle.js"];
await whenChanged(sources, "dist/.stamp", async () => {
  const outcomes = await Promise.allSettled([
    bundle("cli", "./cli/main.ts"),
    bundle("library", "./server/library/index.ts"),
    bundle("aside-thread", "./server/aside/thread.ts"),
    // Every thread loads this anew, and one file loads faster than many.
    bundle("solver-thread", "./server/solver/thread.ts", {}),
  ]);
  const failure = outcomes.find(({ status }) => status === "rejected")?.reason;
  if (!failure) return;
  // esbuild has printed its own errors.
  if (!failure.errors) console.error(failure);
  process.exit(1);
});
