import { Link } from "@/server/solver/link";
import { announce } from "./bulletin";
import type { SweepJob } from "./job";
import { exchangeBounds, sharesOf, shouldGiveWay } from "./shares";
import type { Turn } from "./turn";

/** How often a job gives a sign of life, offers ranges to other workers and looks for sweeps that wait. */
const HEARTBEAT_MS = 1000;
/** No job gives way sooner, so each turn gets something done. */
const LEAST_TURN_MS = 2000;

/** Keeps a job in touch with the others: those that share its sweep, and those that wait for its worker. */
export class Liaison {
  readonly link = new Link();
  readonly part: number;
  givesWay = false;
  /** Whether another job has said that it has news. */
  isTold = true;
  private wasAsked = false;
  private reviewed = performance.now() - HEARTBEAT_MS / 2;
  private taken: number[] = [];
  private claimed = "";

  constructor(
    private readonly turn: Turn,
    private readonly offer: (job: SweepJob) => Promise<void>,
  ) {
    this.part = turn.job.share?.part ?? 0;
  }

  /** Stores this job's news, and takes in that of the others. Returns whether it should go on. */
  async confer(): Promise<boolean> {
    const { turn, link, part } = this;
    const { db, journal, ledger, plan } = turn;
    const { id } = turn.job;
    const isDue = performance.now() - this.reviewed >= HEARTBEAT_MS;
    const [working, hasNews, listens] = [link.working(), journal.hasUnsaved(), isDue || this.isTold];
    const hasMoved = working.join() !== this.claimed;
    [this.isTold, this.claimed] = [false, working.join()];
    if ((listens || hasNews) && !(await turn.save())) return false;
    if (listens || hasMoved) this.taken = await exchangeBounds(db, id, part, working);
    if (hasNews || hasMoved) await announce(db, id, part);
    const news = listens ? await journal.catchUp() : [];
    if (listens || hasMoved) link.tell(news, this.taken);
    if (news.length > 0 && ledger.open(plan).length === 0) return false;
    if (isDue) await this.review();
    return !this.givesWay;
  }

  private async review(): Promise<void> {
    const { db, job, ledger, plan, started } = this.turn;
    const { id, run, share } = job;
    this.reviewed = performance.now();
    if (!share)
      for (const each of sharesOf(ledger.open(plan), plan)) await this.offer({ id, run, share: each });
    const isAsked = this.reviewed - started >= LEAST_TURN_MS && (await shouldGiveWay(db, id, this.part));
    // A sweep that another worker is just taking up seems to wait, so a leading job looks twice.
    this.givesWay = isAsked && (this.wasAsked || share !== undefined);
    this.wasAsked = isAsked;
  }
}
