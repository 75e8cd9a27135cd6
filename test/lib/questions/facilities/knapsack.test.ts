import { expect, test } from "vitest";
import { seededRandom } from "@/lib/model/random";
import { Knapsack } from "@/lib/questions/facilities/capacities/knapsack";

function bestProfit(items, room) {
  const best = new Float64Array(room + 1);
  for (const { profit, weight } of items)
    for (let left = room; left >= weight; left--)
      best[left] = Math.max(best[left], best[left - weight] + profit);
  return best[room];
}

test("the packing fits, no packing beats the bound, and with up to 25 items both are the best", () => {
  const knapsack = new Knapsack(90);
  for (let seed = 0; seed < 600; seed++) {
    const random = seededRandom(seed);
    const items = Array.from({ length: seed % 90 }, () => {
      const weight = Math.floor(30 * random());
      return { weight, profit: seed % 4 ? 1 + Math.floor(50 * random()) : weight + 10 };
    });
    const room = Math.floor(15 * items.length * random());
    knapsack.clear();
    items.forEach(({ profit, weight }, item) => knapsack.add(item, profit, weight));
    const bound = knapsack.solve(room);
    const packed = (figure) => items.reduce((sum, item, at) => sum + knapsack.isTaken[at] * item[figure], 0);
    const best = bestProfit(items, room);
    expect(packed("weight")).toBeLessThanOrEqual(room);
    expect(bound).toBeGreaterThanOrEqual(best - 1e-9);
    if (items.length <= 25)
      expect([seed, packed("profit"), Math.floor(bound + 1e-9)]).toEqual([seed, best, best]);
  }
});
