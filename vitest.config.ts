import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { COMPILED_LIB, compiledLib } from "./test/support/compiled-lib.ts";

// These need the case library beside the checkout, or PgBouncer, so they run only when named.
const unnamed = ["test/shared", "test/pgbouncer"].filter(
  (folder) => !process.argv.some((argument) => argument.includes(folder)),
);

/** These files of test/lib take long, though they are small. Vitest goes by size until it has timed a run. */
const LONG = /\/(registry|sweep|methods|search|question|fronts)\.test\.ts$/;

/** The short files come last, so that no worker waits long for the others to end. */
class ShortLast extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      !moduleId.includes("/test/lib/") ? 0 : LONG.test(moduleId) ? 1 : 2;
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  plugins: [compiledLib()],
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    exclude: unnamed.map((folder) => `${folder}/**`),
    globalSetup: "test/support/global-setup.ts",
    // Vitest would keep a core for itself, which on two cores leaves one worker.
    maxWorkers: Math.min(availableParallelism(), 8),
    isolate: false,
    server: { deps: { external: [new RegExp(COMPILED_LIB)] } },
    sequence: { sequencer: ShortLast },
    // Node would read these certificates at every start, and the tests reach only this machine.
    // West of Greenwich, a time that is stored in the wrong zone lies in the future, where it does harm.
    env: { NODE_EXTRA_CA_CERTS: "", TZ: "America/New_York" },
    setupFiles: "test/support/each-file.ts",
    // These only catch a hang: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
