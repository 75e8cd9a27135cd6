import type { Design } from "@/lib/model/design";
import { NO_FAILURE, singleFailures, type Failure } from "@/lib/questions/failures";
import { Draw, randomInstance, type Reference } from "./samples";
import { CLASSES, type ProtectedInstance } from "@/lib/questions/protected/instance";
import { PROTECTED } from "@/lib/questions/protected/kind";

/** Tries every set of links. A failure leaves a subset, so each set's delays are worked out once. */
function designs(instance: ProtectedInstance): Design[] {
  const { from, to, cost, terminals, required = [], dues = [], normalLimit = Infinity } = instance;
  const failures = [...singleFailures(instance, instance.sitesFail), ...instance.risks];
  const bitsOf = (links: number[]): number => links.reduce((bits, link) => bits | (1 << link), 0);
  const all = Array.from(from.keys());
  const candidates = bitsOf(all.filter((link) => from[link] !== to[link]));
  const delays = Array.from({ length: candidates + 1 }, (_, bits) =>
    bits & ~candidates ? [] : delaysOver(instance, bits),
  );
  const counts = (site: number, kind: Failure["kind"]): boolean =>
    ({ none: ["none"], links: ["none", "link", "risk"], sites: [kind] })[
      instance.classes?.[site] ?? "sites"
    ].includes(kind);
  const limitOf = (site: number, kind: Failure["kind"]): number =>
    (kind === "none" ? undefined : instance.duesAfterFailure?.find((due) => due.site === site)?.delay) ??
    Infinity;
  const cases = [NO_FAILURE, ...failures].map(({ kind, links }) => {
    const failed = bitsOf(links);
    const exposed = terminals
      .filter((site) => counts(site, kind) && delays[candidates & ~failed]![site]! < Infinity)
      .map((site) => ({ site, limit: limitOf(site, kind) }));
    return { failed, exposed };
  });
  const worstOf = (bits: number): number => {
    let most = 0;
    for (const { failed, exposed } of cases)
      for (const { site, limit } of exposed) {
        const delay = delays[bits & ~failed]![site]!;
        most = Math.max(most, delay > limit ? Infinity : delay);
      }
    return most;
  };
  const needed = bitsOf(required);
  const breaksRule = (normal: number[]): boolean =>
    terminals.some((site) => normal[site] === Infinity || normal[site]! > normalLimit) ||
    dues.some(({ site, delay }) => normal[site]! > delay) ||
    required.some((link) => normal[from[link]!] === Infinity || normal[to[link]!] === Infinity);
  const worst = delays.map((normal, bits) =>
    bits & ~candidates || needed & ~bits || breaksRule(normal) ? Infinity : worstOf(bits),
  );
  return worst.flatMap((delay, bits) => {
    const links = all.filter((link) => bits & (1 << link));
    if (delay === Infinity || links.some((link) => worst[bits ^ (1 << link)] === delay)) return [];
    return { links, delay, cost: links.reduce((sum, link) => sum + cost[link]!, 0) };
  });
}

function delaysOver(
  { from, to, delay, oneWay, roots, siteCount }: ProtectedInstance,
  bits: number,
): number[] {
  const least = Array.from({ length: siteCount }, (_, site): number => (roots.includes(site) ? 0 : Infinity));
  for (let round = 1; round < siteCount; round++) {
    for (let link = 0; link < from.length; link++) {
      if (!(bits & (1 << link))) continue;
      const one = from[link]!;
      least[to[link]!] = Math.min(least[to[link]!]!, least[one]! + delay[link]!);
      if (!oneWay[link]) least[one] = Math.min(least[one]!, least[to[link]!]! + delay[link]!);
    }
  }
  return least;
}

type Extra = "sites" | "risks" | "roots" | "required" | "normal limit" | "dues" | "classes" | "promises";

function sample(seed: number, extras: Extra[]): ProtectedInstance {
  const [base, draw] = [randomInstance(seed, { sites: 6, links: 11 }), new Draw(seed)];
  const candidates = Array.from(base.from.keys()).filter((link) => base.from[link] !== base.to[link]);
  const roots = [
    ...new Set([base.root, ...(extras.includes("roots") ? draw.some(Array(base.siteCount).keys(), 2) : [])]),
  ];
  const risks = ["a", "b", "c"].map((at): Failure => ({ kind: "risk", at, links: draw.some(candidates, 4) }));
  const terminals = base.terminals.filter((site) => !roots.includes(site));
  const classes = Array.from({ length: base.siteCount }, () => CLASSES[Math.floor(3 * draw.random())]!);
  const mayBePromised = (site: number): boolean =>
    candidates.length >= base.siteCount && (!extras.includes("classes") || classes[site] !== "none");
  return {
    ...base,
    classes: extras.includes("classes") ? classes : undefined,
    duesAfterFailure: draw
      .some(extras.includes("promises") ? terminals.filter(mayBePromised) : [], 2)
      .map((site) => ({ site, delay: draw.figure(base.delay, 5) })),
    roots,
    terminals,
    sitesFail: extras.includes("sites"),
    risks: extras.includes("risks") ? risks : [],
    required: extras.includes("required") ? draw.some(candidates, 3) : [],
    normalLimit: extras.includes("normal limit") ? draw.figure(base.delay, 3) : undefined,
    dues: draw
      .some(extras.includes("dues") ? terminals : [], 2)
      .map((site) => ({ site, delay: draw.figure(base.delay, 2) })),
  };
}

const MIXES: Extra[][] = [
  [],
  ["sites"],
  ["risks"],
  ["required"],
  ["normal limit"],
  ["dues", "promises"],
  ["sites", "classes"],
  ["roots", "sites"],
  ["sites", "risks", "roots", "classes", "promises"],
  ["sites", "risks", "roots", "required", "normal limit", "dues", "classes"],
];

export const REFERENCES: Reference<ProtectedInstance>[] = [
  {
    question: PROTECTED,
    samples: Object.fromEntries(
      MIXES.map((extras) => [["links", ...extras].join(", "), (seed) => sample(seed, extras)]),
    ),
    designs,
  },
];
