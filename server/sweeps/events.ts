import { createHash } from "node:crypto";
import type { DesignEvent, SweepEvent } from "@/lib/front/events";
import type { Problem } from "@/lib/questions/kind";
import type { Database, Tables } from "@/server/db/database";

/** The stored events of one sweep. Each goes by the digest of its text, so storing it twice does no harm. */
export interface EventStore {
  /** Designs must have passed the checker. */
  add(events: SweepEvent[]): Promise<void>;
  /** In the order of storing, so that of equal designs the first stored is always the one kept. */
  load(digests?: string[]): Promise<SweepEvent[]>;
  remove(digests: string[]): Promise<void>;
  digests(): Promise<string[]>;
  digestOf(event: SweepEvent): string;
}

/** A design is stored as one list: its links, then each of its choices plus the number of the network's links. */
type StoredEvent =
  Exclude<SweepEvent, DesignEvent> | { type: "tree"; delay: number; cost: number; links: number[] };

export function eventStore(db: Tables, sweepId: string, { network }: Pick<Problem, "network">): EventStore {
  const linkCount = network.links.length;
  const rowOf = (event: SweepEvent): { sweepId: string; body: string; digest: string } => {
    const body = JSON.stringify(toStored(event, linkCount));
    return { sweepId, body, digest: createHash("sha256").update(body).digest("base64url") };
  };
  return {
    async add(events) {
      if (events.length > 0)
        await db.sweepEvent.createMany({ data: events.map(rowOf), skipDuplicates: true });
    },
    async load(digests) {
      const rows = await db.sweepEvent.findMany({
        where: { sweepId, digest: digests && { in: digests } },
        select: { body: true },
        orderBy: { serial: "asc" },
      });
      return rows.map(({ body }) => fromStored(JSON.parse(body) as StoredEvent, linkCount));
    },
    async remove(digests) {
      if (digests.length > 0) await db.sweepEvent.deleteMany({ where: { sweepId, digest: { in: digests } } });
    },
    async digests() {
      const rows = await db.sweepEvent.findMany({ where: { sweepId }, select: { digest: true } });
      return rows.map(({ digest }) => digest);
    },
    digestOf: (event) => rowOf(event).digest,
  };
}

/** Changes whenever an event is stored. A count would not, as superseded events are deleted. */
export async function lastDigest(db: Database, sweepId: string): Promise<string | null> {
  const last = await db.sweepEvent.findFirst({
    where: { sweepId },
    select: { digest: true },
    orderBy: { serial: "desc" },
  });
  return last?.digest ?? null;
}

function toStored(event: SweepEvent, linkCount: number): StoredEvent {
  if (event.type !== "design") return event;
  const { delay, cost, links, choices = [] } = event;
  return { type: "tree", delay, cost, links: [...links, ...choices.map((choice) => linkCount + choice)] };
}

function fromStored(event: StoredEvent, linkCount: number): SweepEvent {
  if (event.type !== "tree") return event;
  const links = event.links.filter((link) => link < linkCount);
  const choices = event.links.filter((link) => link >= linkCount).map((link) => link - linkCount);
  return { ...event, type: "design", links, ...(choices.length > 0 && { choices }) };
}
