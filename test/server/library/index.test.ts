import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import * as library from "@/server/library";
import { packagePath } from "@/server/package-path";
import { node, scratch } from "@/test/cli/run";
import { catalogue, CHAIN, networkOf } from "@/test/lib/questions/loads/ground";
import { A_TO_C, figuresOf, gridFile, TRIANGLE, TRIANGLE_FRONT } from "@/test/support/sweeps";

const { InputError, readNetwork, solve } = library;
const file = { name: "triangle.csv", content: TRIANGLE.content };

test("the names that callers rely on", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "SolverFault",
    "compare",
    "exportHtml",
    "measure",
    "phase",
    "readNetwork",
    "solve",
  ]);
});

test("the bundle solves without Next, Prisma or Postgres, and lets its process end", async () => {
  const folder = scratch({
    "hooks.mjs": `export function resolve(name, context, next) {
      if (/^(next|react|@prisma|pg|bullmq)/.test(name)) throw new Error("It loads " + name);
      return next(name, context);
    }`,
    "caller.mjs": `import { register } from "node:module";
      register("./hooks.mjs", import.meta.url);
      const { readNetwork, solve } = await import("${pathToFileURL(packagePath("dist/library.js"))}");
      const options = { ...${JSON.stringify(A_TO_C)}, timeLimit: 1000 };
      console.log(JSON.stringify(await solve(readNetwork(${JSON.stringify(file)}), options)));`,
  });
  const { exit, stdout, stderr } = await node(folder, ["caller.mjs"]);
  expect([exit, stderr]).toEqual([0, ""]);
  expect(figuresOf(JSON.parse(stdout))).toEqual(TRIANGLE_FRONT);
});

test.each([
  [() => ({ signal: AbortSignal.timeout(200) }), "The run was interrupted."],
  [() => ({ timeLimit: 0.2 }), "The time limit of 0.2 s was reached."],
])("a run cut short is partial, and says why", async (limit, note) => {
  const grid = readNetwork({ name: "grid.csv", content: Buffer.from(gridFile(20).content) });
  const { status, notes } = await solve(grid, { root: "0", terminals: "all", threads: 1, ...limit() });
  expect([status, notes.at(-1)]).toEqual(["partial", note]);
});

test("bad input is an InputError that names the cause", async () => {
  expect(() => readNetwork("links.csv")).toThrow(InputError);
  expect(() => readNetwork("links.csv")).toThrow("Give a file as { name, content }");
  expect(() => readNetwork(file, { shete: "Links" })).toThrow(/shete/);
  await expect(solve(readNetwork(file), { root: "Z" })).rejects.toThrow(InputError);
  await expect(solve(readNetwork(file), { root: "Z" })).rejects.toThrow('--root: unknown site "Z"');
  await expect(solve(readNetwork(file), { rot: "A" })).rejects.toThrow(/no option "rot"/);
});

test("a catalogue of cables is a file, in solve and in measure", async () => {
  const options = {
    cables: { name: "cables.csv", content: catalogue().content },
    forbid: ["rb"],
    threads: 1,
  };
  const costs = { links: 16, load: 0, cables: 4.75 };
  expect((await solve(networkOf(), options)).points).toMatchObject([{ costs, proven: true }]);
  expect(library.measure(networkOf(), CHAIN, options)).toMatchObject({ costs });
});
