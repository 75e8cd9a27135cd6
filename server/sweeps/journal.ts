import type { SweepEvent } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { EventStore } from "./events";

/** A running sweep's ledger, and its copy in the database, which stays as small as the front. */
export class Journal {
  readonly ledger: Ledger;
  private unsaved: SweepEvent[] = [];
  /** The digests of stored events that the ledger has. */
  private seen: Set<string>;

  private constructor(
    private readonly store: EventStore,
    private saved: SweepEvent[],
  ) {
    this.ledger = new Ledger(saved);
    this.seen = new Set(saved.map((event) => store.digestOf(event)));
  }

  static async open(store: EventStore): Promise<Journal> {
    return new Journal(store, await store.load());
  }

  add(event: SweepEvent): void {
    if (this.ledger.add(event)) this.unsaved.push(event);
  }

  hasUnsaved(): boolean {
    return this.unsaved.length > 0;
  }

  /** Takes in what other jobs have stored, and returns it. Serials commit out of order, so they cannot tell. */
  async catchUp(): Promise<SweepEvent[]> {
    const { store, seen } = this;
    this.seen = new Set(await store.digests());
    const digests = [...this.seen].filter((digest) => !seen.has(digest));
    if (digests.length === 0) return [];
    const events = await store.load(digests);
    this.saved = this.saved.concat(events);
    return events.filter((event) => this.ledger.add(event));
  }

  /** An event is deleted only after a better one is stored, so neither a reader nor a crash misses a fact. */
  async save(): Promise<void> {
    if (this.unsaved.length === 0) return;
    const stands = (event: SweepEvent): boolean => !isSuperseded(this.ledger, event);
    const fresh = this.unsaved.splice(0).filter(stands);
    const stale = this.saved.filter((event) => !stands(event)).map((event) => this.store.digestOf(event));
    this.saved = [...this.saved.filter(stands), ...fresh];
    for (const event of fresh) this.seen.add(this.store.digestOf(event));
    await this.store.add(fresh);
    await this.store.remove(stale);
  }
}

/** Strictly so: two runs of one sweep may overlap, and must not delete each other's equal events. */
function isSuperseded(ledger: Ledger, event: SweepEvent): boolean {
  if (event.type === "design")
    return ledger.upper(event.delay) < event.cost || ledger.upper(event.delay - 1) <= event.cost;
  if (event.type === "bound")
    return ledger.lower(event.delay) > event.cost || ledger.lower(event.delay + 1) >= event.cost;
  return event.type === "rival" && isSuperseded(ledger.rivals.get(event.against)!, event.event);
}
