import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { Plugin } from "vitest/config";
import { root, whenChanged } from "../../scripts/steps.js";

export const COMPILED_LIB = ".cache/lib-under-test";

/** Vite writes every path with slashes. */
const ROOT = root.replaceAll("\\", "/");

/**
 * Has Node run `lib` as the product does, bundled by esbuild. Vitest's own modules read each imported name through a
 * getter at every use, which slows the solver's loops. A watching run keeps those, as it must see the sources change.
 */
export function compiledLib(): Plugin {
  let isWatching = false;
  return {
    name: "compiled lib",
    enforce: "pre",
    configureVitest({ vitest }) {
      isWatching = vitest.config.watch;
    },
    async resolveId(wanted, importer) {
      const path = isWatching ? undefined : (await this.resolve(wanted, importer))?.id;
      if (path?.startsWith(`${ROOT}lib/`))
        return path.replace(`${ROOT}lib`, ROOT + COMPILED_LIB).replace(/\.ts$/, ".js");
    },
  };
}

export function compileLib() {
  const inputs = ["lib", "tsconfig.json", "test/support/compiled-lib.ts"];
  return whenChanged(inputs, `${COMPILED_LIB}/.stamp`, async () => {
    const files = readdirSync(join(root, "lib"), { recursive: true }) as string[];
    rmSync(join(root, COMPILED_LIB), { recursive: true, force: true });
    await build({
      absWorkingDir: root,
      entryPoints: files.filter((file) => file.endsWith(".ts")).map((file) => join("lib", file)),
      outdir: COMPILED_LIB,
      bundle: true,
      // Each module then exists once, whichever file a test imports.
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      sourcemap: "inline",
      sourcesContent: false,
    });
  });
}
