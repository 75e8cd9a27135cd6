import { packagePath } from "@/server/package-path";

/**
 * What Node is given to run the real command. Most such processes end too soon to gain from optimised WebAssembly, and
 * a server would spend a fifth of its start on optimising Prisma's.
 */
export const COMMAND = ["--wasm-tiering-budget=200000000", packagePath("bin/treefront.js")];
