import type { ServerResponse } from "node:http";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Database } from "@/server/db/database";
import { SweepStatus } from "@/server/db/generated/enums";
import { inTime } from "./health";

export interface Metrics {
  countRequest(route: string, status: number, seconds: number): void;
  send(response: ServerResponse): Promise<void>;
}

/** Figures of sweeps come from the database at each scrape, so they cover the workers on every machine. */
export function createMetrics(db: Database): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: "treefront_http_request_duration_seconds",
    help: "Time from a request's start to the end of its answer.",
    labelNames: ["route", "status"],
    buckets: [0.005, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 5, 30],
    registers,
  });
  const databaseUp = new Gauge({
    name: "treefront_database_up",
    help: "1 if the database answered this scrape, else 0.",
    registers,
  });
  const sweeps = new Gauge({
    name: "treefront_sweeps",
    help: "Stored sweeps.",
    labelNames: ["status"],
    registers,
  });
  const solving = new Gauge({
    name: "treefront_sweep_seconds",
    help: "Solving time of the stored sweeps.",
    labelNames: ["status"],
    registers,
  });

  async function readDatabase(): Promise<void> {
    const query = db.sweep.groupBy({ by: ["status"], _count: true, _sum: { seconds: true } });
    const groups = await inTime(query).catch(() => undefined);
    databaseUp.set(groups ? 1 : 0);
    // No figure is better than a stale one.
    sweeps.reset();
    solving.reset();
    if (!groups) return;
    for (const status of Object.values(SweepStatus)) {
      const group = groups.find((found) => found.status === status);
      sweeps.set({ status }, group?._count ?? 0);
      solving.set({ status }, group?._sum.seconds ?? 0);
    }
  }

  return {
    countRequest: (route, status, seconds) => requests.observe({ route, status }, seconds),
    async send(response) {
      await readDatabase();
      const text = await registry.metrics();
      response.writeHead(200, { "Content-Type": registry.contentType }).end(text);
    },
  };
}
