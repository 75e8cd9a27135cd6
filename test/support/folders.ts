import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The folder has mode 0700, like root's home, so as root every test also shows that Postgres copes with that. */
export const scratchFolder = () => mkdtemp(join(tmpdir(), "treefront-test-"));
export const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true });
