import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type { Highs } from "highs";
import { SolverFault } from "@/lib/model/errors";

/** The only waits of the package's loader. package.json pins the version for which that holds. */
const WAITS = "wasmExports=await createWasm();await run();";

/** HiGHS, loaded at its first use. That takes longer than a small sweep does, and many sweeps solve no LP. */
export function highsOnDemand(): Highs {
  let highs: Highs | undefined;
  return new Proxy({} as Highs, { get: (_, key: keyof Highs) => (highs ??= loadAtOnce())[key] });
}

/** A sweep cannot await. With an instance that is made at once, the loader has nothing to wait for either. */
function loadAtOnce(): Highs {
  const load = createRequire(import.meta.url);
  const filename = load.resolve("highs");
  const source = readFileSync(filename, "utf8");
  if (!source.includes(WAITS))
    throw new SolverFault("The installed HiGHS is not the version that treefront needs.");
  const body = `${source.replace(WAITS, "createWasm();run();")}\nreturn Module;`;
  const fill = compileFunction(body, ["require", "__dirname"], { filename })(load, dirname(filename));
  const binary = new WebAssembly.Module(readFileSync(load.resolve("highs/runtime")));
  const highs: object = {
    instantiateWasm: (imports: WebAssembly.Imports, receive: (made: WebAssembly.Instance) => void) =>
      receive(new WebAssembly.Instance(binary, imports)),
  };
  void fill(highs);
  return highs as Highs;
}
