import { Command } from "commander";
import { describe, expect, test } from "vitest";
import { describeOrder } from "@/app/_components/setup/describe-order";
import { lackedBy, startDraft, withQuestion, withRoot } from "@/app/_components/setup/draft";
import { orderOf } from "@/app/_components/setup/requests";
import { addOptions, requestOf } from "@/cli/support/options";
import { poseProblem } from "@/lib/formats/pose";
import { flagOf } from "@/lib/model/options/option";
import { seededRandom, shuffled } from "@/lib/model/random";
import { SWEEP_GROUPS } from "@/lib/options/table";
import { questionNamed, QUESTIONS } from "@/lib/questions/registry";
import { networkOf } from "../../network";

const IDS = ["FRA", "AMS", "LON", "PAR", "BER", "MAD"];
const LINKS = [
  "id,from,to,cost,delay,length,kind",
  ...IDS.flatMap((from, at) =>
    [1, 2].map(
      (step) => `${from}${step},${from},${IDS[(at + step) % 6]},${at + step},${7 - at},${step * 3},k${step}`,
    ),
  ),
].join("\n");
const withRoles = (...roles: string[]) =>
  networkOf(
    LINKS,
    ["id,name,role,revenue", ...IDS.map((id, at) => `${id},${id} city,${roles[at] ?? ""},${at}`)].join("\n"),
  );
const ONE_ROOT = withRoles("root", "", "terminal", "terminal", "terminal");
const TWO_ROOTS = withRoles("root", "root", "terminal", "terminal", "terminal");
const NO_ROOT = withRoles("terminal", "", "terminal", "terminal", "terminal");
const COSTS = { fileName: "costs.csv", content: "facility,customer,cost\nLON,,1\nLON,x,2" };

function commandLine(words: string[]) {
  const { facilities, ...typed } = addOptions(new Command(), ...SWEEP_GROUPS)
    .parse(words, { from: "user" })
    .opts();
  return requestOf({ ...typed, ...(facilities && { facilities: COSTS }) });
}

/** All that decides what the solver does. */
function meaning(network, request) {
  const { question, instance, plan, decimals, units } = poseProblem(network, request);
  // The order of the terminals is no part of a question. In a diameter, the root is one of them.
  const { root, terminals, ...rest } = instance;
  const sites = question.name === "diameter" ? [[root, ...terminals].sort()] : [root, [...terminals].sort()];
  return { question: question.name, sites, rest, plan, decimals, units, threads: request.threads };
}

/** A planner fills in a form at random, after trying another question, and types the same on a command line. */
function seededCase(seed: number) {
  const random = seededRandom(seed);
  const one = (items) => shuffled(items, random)[0];
  const maybe = (chance = 0.35) => random() < chance;
  const network = one([ONE_ROOT, TWO_ROOTS, NO_ROOT]);
  const words: string[] = [];
  let draft = startDraft(network);
  const change = (changed) => (draft = { ...draft, ...changed });
  const set = (key, typed, said = String(typed)) => {
    change({ [key]: typed });
    words.push(flagOf(key), ...(typed === true ? [] : [said]));
  };

  const question = one(QUESTIONS);
  const is = (...names) => names.includes(question.name);
  const detour = one(QUESTIONS.filter((other) => other !== question));
  change(withQuestion(draft, detour));
  const leftovers = {
    rootPairs: true,
    budget: "3",
    risk: "kind",
    primaryLimit: "1",
    facilities: COSTS,
    limit: ["hops=1"],
  };
  for (const [key, value] of Object.entries(leftovers))
    if (key in detour.options && !(key in question.options)) change({ [key]: value });
  if (detour.name === "growth") change({ at: "8" });
  if (is("growth")) change({ minDelay: "1", maxDelay: "2", at: detour.name === "growth" ? "" : "3" });
  change(withQuestion(draft, question));

  const [root, standby, spare, ...others] = shuffled(IDS, random);
  const hasStandby = is("roots", "nearest") || (is("protected") && maybe());
  if (is("best-root")) {
    const candidates = maybe() ? [] : [root, standby];
    change({ bestRoot: candidates });
    words.push("--best-root", candidates.join() || "all");
  } else if (!is("diameter")) {
    if (hasStandby) {
      // The two change places.
      change({ ...withRoot(draft, standby), standby: [root] });
    } else if (is("protected")) change({ standby: [] });
    change(withRoot(draft, root));
    words.push("--root", hasStandby ? `${root} city,${standby}` : root);
  }
  const keepsTerminals = maybe();
  if (!is("revenue", "growth", "facilities") && !keepsTerminals) set("terminals", others);
  if (!keepsTerminals && maybe()) set("exclude", [spare]);
  if (is("diameter")) words.push("--measure", "diameter");
  if (is("nearest", "protected") && hasStandby) words.push("--any-root");
  if (is("roots") && maybe()) set("rootPairs", true);
  if (is("protected") && maybe()) set("protect", "sites");
  else if (is("protected")) words.push("--protect", "links");
  if (is("protected") && maybe()) set("risk", "kind");
  if (is("protected") && maybe()) set("normalLimit", "1 000", "1000");
  if (is("revenue", "growth")) words.push("--maximize", "revenue");
  if (is("revenue") || (is("growth") && maybe())) set("budget", "1,500", "1500");
  if (is("facilities")) set("facilities", COSTS, "costs.csv");
  if (is("growth")) words.push("--sweep", "budget");
  if (is("growth") || maybe(0.2)) set("at", " 12.5 ", "12.5");
  else if (maybe()) set(one(["minDelay", "maxDelay"]), "9");
  if (!is("diameter", "protected") && maybe()) set("limit", ["length=8 000"], "length=8000");
  if (!is("revenue", "growth", "best-root") && maybe()) set("skipUnreachable", true);

  if (maybe()) set("cost", one(["length", "hops", "delay"]));
  else if (maybe(0.4)) set(one(["pricePerKm", "pricePerLink"]), "2,000.5", "2000.5");
  else if (maybe(0.5)) {
    set("priceBy", "kind");
    set("prices", { k1: "8 000", k2: "3", k3: " " }, "k1=8000,k2=3");
  }
  if (maybe()) set("delay", one(["length", "reach", "hops", "cost"]));
  else if (maybe(0.5)) set("delayPerKm", "0.01");
  const plain = {
    delayPerHop: "1",
    forbid: ["FRA1"],
    built: ["LON2", "BER1"],
    method: "heuristic",
    direction: "low-to-high",
    reuse: one([["none"], ["cuts"]]),
    seed: "7",
    gap: "2.5",
    timeLimit: "60",
    threads: "1",
  };
  for (const [key, typed] of Object.entries(plain)) if (maybe()) set(key, typed);
  return { network, draft, words };
}

const only = (network, draft) => {
  const { sweeps } = orderOf(network, draft);
  expect(sweeps).toHaveLength(1);
  return sweeps[0];
};

test("a seeded form asks what the command line asks, and so does a copy of that sweep", () => {
  for (let seed = 1; seed <= 200; seed++) {
    const { network, draft, words } = seededCase(seed);
    const typed = commandLine(words);
    const [wanted, said] = [meaning(network, typed), `seed ${seed}: ${words.join(" ")}`];
    expect(meaning(network, only(network, draft)), said).toEqual(wanted);
    expect(meaning(network, only(network, startDraft(network, typed))), said).toEqual(wanted);
    expect(describeOrder(network, orderOf(network, draft)), said).not.toMatch(/undefined|NaN|\[object| {2}/);
  }
});

test.each([ONE_ROOT, TWO_ROOTS, NO_ROOT])("an untouched form asks what no options ask", (network) => {
  expect(meaning(network, only(network, startDraft(network)))).toEqual(meaning(network, {}));
});

test.each([
  "--cost length --price-per-link 3",
  "--terminals all --exclude MAD",
  "--risk kind",
  "--measure diameter --primary LON,PAR --primary-limit 9",
  "--limit hops=3 --limit length=9 --require FRA2",
])("a copy of %s asks the same", (words) => {
  for (const network of [ONE_ROOT, TWO_ROOTS, NO_ROOT]) {
    const typed = commandLine([...words.split(" "), ...(words.includes("risk") ? ["--any-root"] : [])]);
    expect(meaning(network, only(network, startDraft(network, typed)))).toEqual(meaning(network, typed));
  }
});

test("a copy on another network leaves out what that lacks, and can say what", () => {
  const request = { root: "FRA", terminals: ["LON", "Oslo"], forbid: ["gone"] };
  expect(only(ONE_ROOT, startDraft(ONE_ROOT, request))).toEqual({
    root: "FRA",
    terminals: ["LON"],
    cost: "cost",
    delay: "delay",
  });
  expect(lackedBy(ONE_ROOT, request)).toEqual(["Oslo", "gone"]);
});

describe("the sentence", () => {
  const sentence = (change) =>
    describeOrder(ONE_ROOT, orderOf(ONE_ROOT, { ...startDraft(ONE_ROOT), ...change }));

  test("tells every option that is set", () => {
    expect(sentence({ exclude: ["BER"], at: "1,500", timeLimit: "60", skipUnreachable: true })).toBe(
      "The sweep will reach LON city and PAR city from FRA city, with “cost” as cost and “delay” as delay, and give only one tree, " +
        "within a delay of 1,500 (1 excluded site; leave out what cannot be reached; time limit in seconds: 60).",
    );
  });

  test("tells how several sweeps differ", () => {
    expect(sentence({ candidates: ["AMS", "MAD"], limit: ["hops=2 3"] })).toMatch(
      /^Each of 4 sweeps .* from AMS city or MAD city, .*\(hops ≤ 2 or hops ≤ 3\)\.$/,
    );
  });

  test.each([
    [{ gap: "1,5" }, '--gap must be a number such as 1,500 or 2.5, not "1,5"'],
    [{ nextLink: { from: "FRA", to: "", price: "", length: "", delay: "" } }, "both its ends"],
    [
      { question: questionNamed("protected"), standby: ["AMS"], candidates: ["AMS"] },
      "both a candidate and a standby",
    ],
  ])("gives way to the fault of %j", (change, words) => expect(() => sentence(change)).toThrow(words));
});
