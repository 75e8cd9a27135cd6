import { readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { solve } from "@/server/library";
import { packagePath } from "@/server/package-path";
import { frontOf } from "../cli/run";
import { treefront } from "../cli/run-here";
import { resultOf } from "../support/answer";

const DATA = packagePath("../shared/data");
const FILES = ["steinlib", "sndlib", "topology-zoo", "topohub", "repetita", "gnpy"].flatMap((folder) =>
  readdirSync(join(DATA, folder))
    .filter((name) => name !== "optima.csv")
    .map((name) => `${folder}/${name}`),
);
const load = (name) => readNetwork({ name, bytes: readFileSync(join(DATA, name)) });

/** Sites and links, counted from the text without a reader. */
function countsOf(name) {
  if (/CORONET_Global.*xls/.test(name)) return countsOf("gnpy/CORONET_Global_Topology.json");
  const text = readFileSync(join(DATA, name), "latin1");
  const count = (pattern) => text.match(pattern)?.length ?? 0;
  const stated = (word) => Number(new RegExp(`^${word} +(\\d+)`, "im").exec(text)[1]);
  const directions = /giul39|janos-us/.test(name) ? 2 : 1;
  if (name.endsWith(".stp")) return [stated("nodes"), stated("edges")];
  if (name.endsWith(".graph")) return [stated("nodes"), stated("edges") / 2];
  if (name.endsWith(".xml")) return [count(/<node /g), count(/<link /g) / directions];
  if (name.endsWith(".graphml")) return [count(/<node /g), count(/<edge source="(\d+)" target="(?!\1")/g)];
  if (name.endsWith(".gml")) return [count(/^ +node \[/gm), count(/source (\d+)\s+target (?!\1\b)/g)];
  if (name.endsWith(".txt")) {
    const rows = (section) => text.split(`\n${section} (`)[1].split("\n)")[0].trim().split("\n").length;
    return [rows("NODES"), rows("LINKS") / directions];
  }
  const { nodes, edges, elements, connections } = JSON.parse(text);
  if (nodes) return [nodes.length, edges.length];
  const leaving = connections.filter((next) => /^roadm/.test(next.from_node) && !/^trx/.test(next.to_node));
  return [elements.filter(({ type }) => type === "Roadm").length, leaving.length / 2];
}

/** From a linked site to the last three of the first ten sites that it reaches. */
function questionOn({ links }) {
  const reached = new Set([links[0].from]);
  for (const site of reached) {
    if (reached.size >= 10) break;
    for (const { from, to } of links) if (from === site || to === site) reached.add(from).add(to);
  }
  const [root, ...others] = [...reached].slice(0, 10);
  return { root, terminals: others.slice(-3), threads: 1 };
}

/** The most links between the root and a terminal on shortest paths, which is the delay of the fastest tree. */
function fewestHops({ links }, { root, terminals }) {
  const hops = new Map([[root, 0]]);
  for (const [site, count] of hops) {
    if (terminals.every((terminal) => hops.has(terminal))) break;
    for (const { from, to, oneWay } of links) {
      const next = from === site ? to : to === site && !oneWay ? from : site;
      if (!hops.has(next)) hops.set(next, count + 1);
    }
  }
  return Math.max(...terminals.map((terminal) => hops.get(terminal)));
}

const figuresFor = (name) => ({
  cost: /steinlib|sndlib\//.test(name) ? "cost" : /topohub|gnpy/.test(name) ? "length" : "hops",
  delay: name.endsWith(".graph") ? "delay" : "hops",
});

function sweep(network, options) {
  const result = resultOf(poseProblem(network, options));
  expect(result.status).toBe("complete");
  return frontOf(result);
}

test.each(FILES.filter((name) => !name.includes("meshTopology")))("%s has the right counts", (name) => {
  const { sites, links } = load(name);
  expect([sites.length, links.length]).toEqual(countsOf(name));
});

test.each(FILES)("%s can be swept", (name) => {
  const network = load(name);
  const options = { ...questionOn(network), ...figuresFor(name) };
  const [[leastDelay]] = sweep(network, options);
  if (options.delay === "hops") expect(leastDelay).toBe(fewestHops(network, options));
});

// A thread costs more than the sweep, so the command gets one file of each folder and extension.
const ONE_OF_A_KIND = [...new Map(FILES.map((name) => [dirname(name) + extname(name), name])).values()];
test.each(ONE_OF_A_KIND)("the command sweeps %s as the library does, without a complaint", async (name) => {
  const network = load(name);
  const options = { ...questionOn(network), ...figuresFor(name) };
  const flags = Object.entries(options).map(([key, value]) => `--${key}=${value}`);
  const run = await treefront(DATA, "solve --json", name, ...flags);
  expect([run.exit, run.stderr]).toEqual([0, ""]);
  expect(frontOf(JSON.parse(run.stdout))).toEqual(frontOf(await solve(network, options)));
});

test.each(FILES.filter((name) => /^(sndlib|topohub)/.test(name)))(
  "%s has degrees only if it is no drawing",
  (name) => {
    const drawing = /atlanta|france|giul39|norway|pioro40|ta2|zib54|india35|gabriel/.test(name);
    expect(load(name).coordinates).toBe(drawing ? "plane" : "degrees");
  },
);

const twins = FILES.map((name) => [name, name.replace(/\.xml$/, ".txt").replace(/\.graphml$/, ".gml")]);
test.each(twins.filter(([name, twin]) => name !== twin && FILES.includes(twin)))(
  "%s and %s give one front",
  (name, twin) => {
    const network = load(name);
    const placed = network.coordinates === "degrees" && network.sites.every((site) => site.position);
    const options = {
      ...questionOn(network),
      cost: name.endsWith(".xml") ? "cost" : "hops",
      delay: placed ? "length" : "hops",
    };
    expect(load(twin).sites.map((site) => site.position)).toEqual(network.sites.map((site) => site.position));
    expect(sweep(load(twin), options)).toEqual(sweep(network, options));
  },
);
