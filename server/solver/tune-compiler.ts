import { setFlagsFromString } from "node:v8";

const FLAGS = [
  "--no-turbo-loop-peeling",
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=200",
  // Code must run twice as long as usual before it is optimised. A small network is done by then. Later V8s lack the flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=280000"] : []),
];

/**
 * Makes V8's optimiser cheaper. By default it spends seconds on the engine's nested loops, anew in every solver
 * thread, and the code is no faster for it. This holds for the whole process, so the library does not call it.
 */
export function tuneCompiler(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
