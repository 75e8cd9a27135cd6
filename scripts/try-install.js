// Installs treefront into an empty project, and has `solve`, `serve` and the library do the main job there.
// The argument is what to install, such as a git URL. Without one, this checkout is packed as it was last built.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "./steps.js";

const LINKS = "from,to,cost,delay\nA,B,1,1\nB,C,1,2\nA,C,5,2\n";
const FRONT = ["5 within 2", "2 within 3"];
const SOLVE = ["solve", "links.csv", "--root", "A", "--terminals", "C", "--json"];
const CALLER = `
  import { readNetwork, solve, type Result } from "treefront";
  const network = readNetwork({ name: "links.csv", content: ${JSON.stringify(LINKS)} });
  const result: Result = await solve(network, { root: "A", terminals: ["C"] });
  // @ts-expect-error The types are real ones.
  void result.points[0].price;
  console.log(JSON.stringify(result));`;

const project = mkdtempSync(join(tmpdir(), "treefront-install-"));
const bin = join(project, "node_modules/.bin/treefront");
const env = { ...process.env, DATABASE_URL: "", TREEFRONT_TOKEN: "" };
const output = (command, args, cwd = project) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", 2], timeout: 600_000 });

function expectFront(what, json) {
  const { status, points } = JSON.parse(json);
  assert.deepEqual([status, points.map(({ cost, delay }) => `${cost} within ${delay}`)], ["complete", FRONT]);
  console.log(`${what}: right`);
}

function pack() {
  const args = ["pack", "--ignore-scripts", "--json", "--pack-destination", project];
  return join(project, JSON.parse(output("npm", args, root))[0].filename);
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const address = /ready at (\S+)$/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error("treefront serve ended before it was ready.");
}

async function tryServer() {
  const options = { cwd: project, env, stdio: ["ignore", "pipe", 2], timeout: 180_000 };
  const server = spawn(bin, ["serve", "--port", "0"], options);
  const exited = once(server, "exit");
  try {
    const address = await addressOf(server);
    server.stdout.resume();
    expectFront("serve", output(bin, [...SOLVE, "--server", address]));
    const page = await (await globalThis.fetch(address)).text();
    const script = /\/_next\/static\/[^"]+\.js/.exec(page)?.[0];
    assert.ok(script, "The dashboard's page names no script.");
    assert.equal((await globalThis.fetch(address + script)).status, 200);
    console.log("dashboard: served");
  } finally {
    server.kill();
    await exited;
  }
}

try {
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, "links.csv"), LINKS);
  writeFileSync(join(project, "caller.ts"), CALLER);
  output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", process.argv[2] ?? pack()]);

  expectFront("solve", output(bin, SOLVE));
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  output(process.execPath, [compiler, "caller.ts", "--strict", "--module", "nodenext", "--target", "es2022"]);
  expectFront("library", output(process.execPath, ["caller.js"]));
  await tryServer();
} finally {
  rmSync(project, { recursive: true, force: true });
}
