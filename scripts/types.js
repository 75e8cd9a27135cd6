// Writes the library's type declarations into dist/types.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { root, whenChanged } from "./steps.js";

const outDir = join(root, "dist", "types");

/** A caller's compiler knows no `@/`, and under Node's rules wants an extension. */
function withPortableImports(text, file) {
  return text.replace(/(from |import\()"(@\/|\.)([^"]*)"/g, (_, lead, start, rest) => {
    const path = start === "." ? `.${rest}` : `./${relative(dirname(file), join(outDir, rest))}`;
    return `${lead}"${path.replaceAll(sep, "/")}.js"`;
  });
}

await whenChanged(["lib", "server/library", "scripts/types.js"], "dist/types/.stamp", async () => {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram([join(root, "server/library/index.ts")], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
    outDir,
  });
  const { emitSkipped, diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withPortableImports(text, file));
  });
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
});
