import { expect, test } from "vitest";
import { writeReport } from "@/lib/formats/paper/report";
import { parseSweepRequest } from "@/lib/options/request";
import { pose, resultOf } from "@/test/support/answer";
import { RINGS, TO_A_AND_B } from "@/test/support/rings";

function pages(links, options, sites?, choice = {}) {
  const problem = pose(links, options, sites);
  const sweep = { ...resultOf(problem), request: parseSweepRequest(options), networkName: "rings" };
  const point = sweep.points.at(-1);
  return {
    front: writeReport(problem, sweep),
    report: point && writeReport(problem, sweep, { point, ...choice }),
  };
}

const textOf = (html) => html.replace(/<style>[^]*<\/style>/, "").replace(/(<[^>]*>)+/g, " ");

const SITES = "id,revenue,demand\nR,0,0\nA,5,2\nB,7,3\nC,0,0\nD,0,0\n";

test.each([
  [TO_A_AND_B, "Terminals, the slowest first"],
  [{ terminals: ["A", "B", "R"], measure: "diameter" }, "Farthest terminal"],
  [{ root: ["R", "C"], terminals: ["A", "B"] }, "Farthest root"],
  [{ root: ["R", "C"], terminals: ["A", "B"], anyRoot: true }, "any one root will do"],
  [{ ...TO_A_AND_B, protect: "sites" }, "A R → A 1 R – A R → B → A 4"],
  [{ root: "R", maximize: "revenue", budget: 4 }, "Sites served, by revenue"],
  [{ root: "R", maximize: "revenue", budget: 4, sweep: "budget", at: 5 }, "First served at cost"],
  [{ ...TO_A_AND_B, capacity: 5, measure: "average" }, "Load 5"],
  [{ bestRoot: ["R", "C"], terminals: ["A", "B"] }, "Root: R"],
])("%j has a page for its front and a report", (options, words) => {
  const { front, report } = pages(RINGS, options, SITES);
  expect(textOf(report)).toContain(words);
  for (const part of ["The front", "Map of", "Bill of quantities", "Assumptions"])
    expect(report).toContain(part);
  expect(textOf(front)).toMatch(/The front: .* Links Proof 1 /);
  expect(front + report).not.toMatch(/NaN|undefined|Infinity|\[object/);
});

test("each site's margins are against its own promises, and only protected sites count under a failure", () => {
  const sites = "id,class,max_delay,max_delay_after_failure\nR,,,\nA,links,1.5,7\nB,,,\nC,,,\nD,none,5,\n";
  const { report } = pages(
    RINGS,
    { root: "R", terminals: ["A", "D"], protectBy: "class", delay: "delay" },
    sites,
  );
  expect(textOf(report)).toContain("A Links 1 1 0 4 7 3 D None 2 5 3 – – –");
  expect(textOf(report)).toContain("Protected terminals slowed R – A 4 1");
  expect(textOf(report)).not.toContain("cut off");
  expect(textOf(report)).toContain("D 2 Not protected –");
});

test("an infeasible question's page says why", () => {
  const { front } = pages(RINGS, { ...TO_A_AND_B, maxDelay: 1 });
  expect(textOf(front)).toMatch(/There is no tree\..*least possible delay/);
});

test("users' text stays text, and the page needs nothing else", () => {
  const evil = (word) => `"'></title></style></svg><script>${word}</script><img src=x>&amp;`;
  const cell = (word) => `"${evil(word).replaceAll('"', '""')}"`;
  const links = `id,from,to,${cell("column")},delay,kind\n${cell("link")},R,${cell("id")},1,1,${cell("kind")}\nb,R,${cell("id")},1,2,x\n`;
  const sites = `id,name,lat,lon,max_delay\nR,${cell("root")},50,8,\n${cell("id")},,52,5,3\n`;
  const options = { root: "R", terminals: "all", risk: evil("column"), cost: "hops", protect: "links" };
  const { front, report } = pages(links, options, sites, { name: evil("name"), note: evil("note") });
  for (const word of ["column", "link", "kind", "id", "root", "name", "note"])
    expect(report).toContain(`&#60;script&#62;${word}&#60;/script&#62;`);
  expect(front + report).not.toMatch(/<(script|img|link|a)\b|href=|url\(|&amp;/);
  expect(report.match(/<\/style>/g)).toHaveLength(1);
});
