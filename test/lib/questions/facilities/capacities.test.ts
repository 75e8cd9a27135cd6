import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { seededRandom } from "@/lib/model/random";
import { inEdition } from "@/lib/options/edition";
import { verifyClaim } from "@/lib/questions/verify";
import { treefront } from "../../../cli/run-here";
import { scratch } from "../../../cli/run";
import { answer, pose, resultOf } from "../../../support/answer";
import { highs } from "../../../support/sweeping";

const LINKS = "from,to,cost,delay\nR,A,1,1\nR,B,1,2\n";
const HEADER = "facility,customer,cost,capacity,demand\n";
const ROWS = "A,,10,5,\nB,,10,4.5,\nA,x,1,,3\nB,x,5,,3\nA,y,1,,2.5\nB,y,3,,\nA,z,1,,2\nB,z,9,,2.0\n";
const asked = (rows, more) => ({
  root: "R",
  facilities: { fileName: "f.csv", content: HEADER + rows },
  ...more,
});

test("a customer goes to a dearer facility when the cheapest is full", () => {
  const { front, points, notes } = answer(LINKS, asked(ROWS));
  expect(front).toEqual([[2, 27]]);
  expect(points[0].facilityLoads).toEqual([
    { facility: "A", load: 5, capacity: 5, spare: 0 },
    { facility: "B", load: 2.5, capacity: 4.5, spare: 2 },
  ]);
  expect(notes).toContain("The demands add up to 7.5, and the facilities hold 9.5.");
});

test.each([
  [
    "A,,1,5,\nB,,1,5,\nA,x,1,,3\nB,x,1,,4\n",
    /line 5: customer "x" has a demand of 4 here, but of 3 in f.csv, line 4/,
  ],
  ["A,,1,-5,\nA,x,1,,3\n", /line 2: the capacity is negative/],
  ["A,,1,5,\nA,x,1,,-3\n", /line 3: the demand is negative/],
  ["A,,1,5,2\nA,x,1,,3\n", /line 2: this row has a demand but no customer/],
  ["A,,1,,\nA,x,1,5,3\n", /line 3: the capacity of "A" belongs in its row without a customer/],
  ["A,,1,5,\nB,,1,9,\nA,x,1,,6\n", /line 4: customer "x" has a demand of 6, but the largest .* holds 5/],
])("bad figures are refused with their line: %#", (rows, message) => {
  expect(() => pose(LINKS, asked(rows))).toThrow(message);
});

test.each([
  [ROWS, { at: 1 }, /reaches in time and that can serve the customers hold at most 5, and 7.5 are asked for/],
  [
    "A,,1,5,\nB,,1,9,\nA,x,1,,3\nA,y,1,,3\nB,z,1,,1\n",
    {},
    /serve "x".*"y" hold at most 5, and 6 are asked for/,
  ],
  ["A,,1,3,\nB,,1,3,\n" + [..."xyz"].map((id) => `A,${id},1,,2\nB,${id},1,,2\n`).join(""), {}, /capacities/],
])("too little capacity is infeasible, and the note says why: %#", (rows, more, message) => {
  const { status, notes } = answer(LINKS, asked(rows, more));
  expect([status, notes.at(-1)]).toEqual(["infeasible", expect.stringMatching(message)]);
});

test("verify works the loads out for itself", () => {
  const problem = pose(LINKS, asked(ROWS));
  const faultAfter = (change) => {
    const result = resultOf(problem);
    change(result.points[0]);
    return verifyClaim(problem, result)[0];
  };
  expect(faultAfter((point) => (point.assignments[1].facility = "A"))).toMatch(
    /load of 7.5, but holds only 5/,
  );
  expect(faultAfter((point) => (point.facilityLoads[1].spare = 3))).toMatch(
    /`spare` of facility "B" should be 2/,
  );
});

test.each(["csv", "graphml", "xlsx"])("an export as %s passes verify", async (format) => {
  const folder = scratch({ "links.csv": LINKS, "f.csv": HEADER + ROWS });
  const options = "--root R --facilities f.csv";
  await treefront(
    folder,
    `solve links.csv ${options} --threads 1 --at 2 --export ${format} --out tree.${format}`,
  );
  expect(await treefront(folder, `verify links.csv tree.${format} ${options}`)).toMatchObject({ exit: 0 });
});

test("a sweep that an earlier version stored keeps its answer, and says so", () => {
  const { network } = pose(LINKS, asked(ROWS));
  const { points, notes } = resultOf(poseProblem(network, inEdition(asked(ROWS + "A,w,0,-1,\n"), 2)));
  expect(points.map(({ cost }) => cost)).toEqual([14]);
  expect(notes.join(" ")).toMatch(/An earlier version .* took no account of the capacities and demands/);
});

/** The textbook model on HiGHS, for cases that are too large for brute force and need branching. */
function optimumOf(opening, capacity, demand, costs) {
  const sum = (terms) => terms.join(" + ");
  const pairs = costs.flatMap((own, c) => own.map((cost, f) => ({ cost, name: `x${c}_${f}` })));
  const rows = [
    ...costs.map((own, c) => `${sum(own.map((_, f) => `x${c}_${f}`))} = 1`),
    ...capacity.map((most, f) => `${sum(demand.map((own, c) => `${own} x${c}_${f}`))} - ${most} y${f} <= 0`),
  ];
  const all = [...pairs, ...opening.map((cost, f) => ({ cost, name: `y${f}` }))];
  const model = `Minimize\n${sum(all.map(({ cost, name }) => `${cost} ${name}`))}\nSubject To\n${rows.join("\n")}\nBinary\n${all.map(({ name }) => name).join("\n")}\nEnd`;
  return Math.round(highs.solve(model, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue);
}

test("tight cases have the optimum of the textbook model", () => {
  for (let seed = 0; seed < Number(process.env.TREEFRONT_TEST_SEEDS ?? 60) / 15; seed++) {
    const random = seededRandom(seed);
    const draw = (length, least, most) =>
      Array.from({ length }, () => least + Math.floor((most - least) * random()));
    const [opening, capacity, demand] = [draw(5, 20, 90), draw(5, 55, 80), draw(16, 5, 25)];
    const costs = demand.map((own) => draw(5, 0, 2 * own + 10));
    const rows = opening.flatMap((cost, f) => [
      `F${f},,${cost},${capacity[f]},`,
      ...demand.map((own, c) => `F${f},C${c},${costs[c][f]},,${own}`),
    ]);
    const links = `from,to,cost,delay\n${opening.map((_, f) => `R,F${f},${7 * f},1`).join("\n")}`;
    const joined = opening.map((cost, f) => cost + 7 * f);
    expect([seed, answer(links, asked(rows.join("\n"))).front]).toEqual([
      seed,
      [[1, optimumOf(joined, capacity, demand, costs)]],
    ]);
  }
});
