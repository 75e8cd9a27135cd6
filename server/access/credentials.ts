import { createHash, createHmac, randomBytes, scryptSync, timingSafeEqual } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "@/server/db/database";
import { Guesses } from "./guesses";

export const SESSION_SECONDS = 14 * 24 * 3600;

export type Verdict = "right" | "wrong" | "too many guesses";

/**
 * Checks the token, and the sessions that browsers get for it. A session is a random text, stored under a hash that
 * is keyed by the token: it outlives a restart, holds on every server of a team, and ends when the token changes.
 */
export class Credentials {
  private readonly guesses = new Guesses();
  private readonly key: Buffer;

  constructor(
    private readonly token: string,
    private readonly db: Database,
  ) {
    // A slow hash, so that a cookie and its row are no quick way to the token.
    this.key = scryptSync(token, "treefront session", 32);
  }

  async checkToken(address: string, offered: string): Promise<Verdict> {
    const right = isSame(offered.trim(), this.token);
    const wait = this.guesses.record(address, right);
    if (wait === undefined) return "too many guesses";
    if (wait > 0) await sleep(wait);
    return right ? "right" : "wrong";
  }

  async isOpen(session: string): Promise<boolean> {
    const found = await this.db.session.findUnique({ where: { digest: this.digestOf(session) } });
    return found !== null && found.expiresAt > new Date();
  }

  async openSession(): Promise<string> {
    const session = randomBytes(32).toString("base64url");
    const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000);
    await this.db.session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await this.db.session.create({ data: { digest: this.digestOf(session), expiresAt } });
    return session;
  }

  async endSession(session: string): Promise<void> {
    await this.db.session.deleteMany({ where: { digest: this.digestOf(session) } });
  }

  private digestOf(session: string): string {
    return createHmac("sha256", this.key).update(session).digest("base64url");
  }
}

/** Takes the same time wherever the two differ. */
function isSame(one: string, other: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(one), digest(other));
}
