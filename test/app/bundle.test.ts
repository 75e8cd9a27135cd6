import { readdirSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";

test("no page imports the server, a solver, or a reader that loads its package through Node", async () => {
  const pages = readdirSync(packagePath("app"), { recursive: true, encoding: "utf8" }).filter((path) =>
    /(page|layout)\.tsx$/.test(path),
  );
  const { metafile } = await build({
    absWorkingDir: packagePath(),
    entryPoints: pages.map((path) => `./app/${path}`),
    bundle: true,
    packages: "external",
    loader: { ".css": "empty", ".module.css": "empty" },
    outdir: "unused",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain("lib/options/apply/pose-network.ts");
  const unwanted =
    /^(server|lib\/formats\/packages|lib\/engine)\/|^lib\/sweep\/(?!plan)|solver|\/models?\.ts$/;
  expect(inputs.filter((path) => unwanted.test(path))).toEqual([]);
});
