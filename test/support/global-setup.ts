import { execFileSync } from "node:child_process";
import type { TestProject } from "vitest/node";
import { packagePath } from "../../server/package-path";
import { compileLib } from "./compiled-lib";

declare module "vitest" {
  interface ProvidedContext {
    /** The address of the Postgres that all test files share. */
    cluster: string;
  }
}

export async function setup(project: TestProject) {
  // Tests start the real bin and real solver threads, which run from `dist`.
  execFileSync(process.execPath, [packagePath("scripts/bundle.js")], { stdio: "inherit" });
  await compileLib();

  const { state, config } = project.vitest;
  if (!config.watch && state.getPaths().every((path) => path.startsWith(packagePath("test/lib")))) return;
  // Postgres takes its time zone from here.
  Object.assign(process.env, project.config.env);
  // This needs the Prisma client, which the step above generates.
  const { startCluster } = await import("./cluster");
  const cluster = await startCluster();
  project.provide("cluster", cluster.url);
  return cluster.stop;
}
