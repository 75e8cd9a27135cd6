import { tuneCompiler } from "@/server/solver/tune-compiler";
import { runCommand } from "./program";

tuneCompiler();

// A reader such as `head` may leave early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

await runCommand(process.argv.slice(2));
