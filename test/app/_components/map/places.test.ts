import { expect, test } from "vitest";
import { arrangeSites } from "@/app/_components/map/arrange";
import type { Network } from "@/lib/model/network";
import { placeLabels } from "@/lib/report/drawing/place-labels";
import { fitPlaces, projectSites } from "@/lib/report/drawing/project";
import { gridFile } from "../../../support/sweeps";
import { networkOf } from "../../network";

const CHAIN = "from,to,cost,delay\nA,B,1,1\nB,C,1,1";
const SIZE = { width: 200, height: 100 };

function arrange(network: Network) {
  const steps = arrangeSites(network, projectSites(network));
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

test("north is up, and a network across the date line stays whole", () => {
  const places = projectSites(networkOf(CHAIN, "id,lat,lon\nA,35,139\nB,21,-158\nC,90,-122"));
  const [a, b, c] = ["A", "B", "C"].map((id) => places.get(id)!);
  expect(a[0]).toBeLessThan(b[0]);
  expect(b[0]).toBeLessThan(c[0]);
  expect(a[1]).toBeGreaterThan(b[1]);
  expect(Number.isFinite(c[1])).toBe(true);
});

test("places fill the frame in proportion; a lone one is centred", () => {
  const row = projectSites(networkOf(CHAIN, "id,x,y\nA,0,5\nB,1,5\nC,4,5"));
  expect(Object.fromEntries(fitPlaces(row, SIZE, 20))).toEqual({ A: [20, 50], B: [60, 50], C: [180, 50] });
  expect(fitPlaces(new Map([["A", [7, 7]]]), SIZE, 20).get("A")).toEqual([100, 50]);
});

test("the automatic layout is the same every time", () => {
  const network = networkOf(CHAIN);
  expect(new Set([...arrange(network).values()].map(String)).size).toBe(3);
  expect(arrange(network)).toEqual(arrange(network));
});

test("the automatic layout does not fold a grid over itself", () => {
  const network = networkOf(gridFile(20).content);
  const places = arrange(network);
  const turns = [];
  for (let site = 0; site < 380; site++) {
    if (site % 20 === 19) continue;
    const [[x, y], right, below] = [site, site + 1, site + 20].map((id) => places.get(String(id))!);
    turns.push(Math.sign((right[0] - x) * (below[1] - y) - (right[1] - y) * (below[0] - x)));
  }
  expect(new Set(turns).size).toBe(1);
});

test("a site without coordinates settles between its neighbours", () => {
  const places = arrange(networkOf(CHAIN, "id,x,y\nA,0,0\nB,,\nC,10,0"));
  expect(places.get("A")![0]).toBeLessThan(places.get("B")![0]);
  expect(places.get("B")![0]).toBeLessThan(places.get("C")![0]);
});

test("names give way to earlier ones and stay inside the frame", () => {
  const at = (id: string, x: number) => ({ id, text: "Name", place: [x, 50] as [number, number] });
  const placed = placeLabels(
    [at("outside", -30), at("edge", 195), ...[..."abcdef"].map((id) => at(id, 80))],
    SIZE,
  );
  expect(placed.map(({ id }) => id)).toEqual(["edge", "a", "b", "c", "d"]);
  expect(placed[0]!.place[0]).toBeLessThan(195);
});
