// Test files share a process and its modules, so that these are loaded and compiled once. This leaves the next file
// the environment as it would find it in a process of its own.
import { afterAll, vi } from "vitest";
import { tuneCompiler } from "@/server/solver/tune-compiler";

tuneCompiler();

afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
