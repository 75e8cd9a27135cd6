import { vi } from "vitest";
import type { SweepView } from "@/server/sweeps/read";
import type { TestServer } from "./server";

/** From A to C: by way of B costs 2 and takes 0.3; the two direct links cost 5 for 0.2 and 9 for 0.1. */
export const TRIANGLE = {
  fileName: "triangle.csv",
  content: "id,from,to,cost,delay\nab,A,B,1,0.1\nbc,B,C,1,0.2\nac,A,C,5,0.2\nfast,A,C,9,0.1\n",
};
export const A_TO_C = { root: "A", terminals: ["C"] };
export const TRIANGLE_FRONT = [
  [0.1, 9],
  [0.2, 5],
  [0.3, 2],
];

/** A grid whose cheap links are slow. Its front is long, and with many terminals far too hard to finish in a test. */
export function gridFile(side: number) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % 1000;
  const rows = ["from,to,cost,delay"];
  for (let site = 0; site < side * side; site++) {
    const neighbours = [(site + 1) % side ? site + 1 : Infinity, site + side];
    for (const other of neighbours.filter((other) => other < side * side)) {
      const cost = 1 + random();
      rows.push(`${site},${other},${cost},${1001 - cost + random()}`);
    }
  }
  return { fileName: "grid.csv", content: rows.join("\n") };
}

export const figuresOf = ({ points }: Pick<SweepView, "points">) =>
  points.map(({ delay, cost }) => [delay, cost]);

export function sweepWhen({ api }: TestServer, id: string, reached: (sweep: SweepView) => boolean) {
  return vi.waitFor(
    async () => {
      const sweep = await api.sweep.get.query({ id });
      if (!reached(sweep)) throw new Error(`The sweep is ${sweep.status}: ${sweep.notes.join(" ")}`);
      return sweep;
    },
    { timeout: 90_000, interval: 50 },
  );
}

export const endedSweep = (server: TestServer, id: string) =>
  sweepWhen(server, id, ({ status }) => status !== "queued" && status !== "running");
