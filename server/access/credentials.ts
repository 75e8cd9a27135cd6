import { createHash, createHmac, scryptSync, timingSafeEqual } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Guesses } from "./guesses";

export const SESSION_SECONDS = 14 * 24 * 3600;
const MOST_REMEMBERED = 10_000;

export type Verdict = "right" | "wrong" | "too many guesses";

/**
 * Checks the token, and the sessions that browsers get for it. A session is its expiry, signed with a key
 * made from the token: it outlives a restart, holds on every server of a team, and ends when the token changes.
 */
export class Credentials {
  private readonly guesses = new Guesses();
  private readonly key: Buffer;
  /** Sessions that have passed once. They skip the queue, so a guesser at their address does not slow them. */
  private readonly passed = new Set<string>();

  constructor(private readonly token: string) {
    // A slow hash, so that a stolen cookie is no quick way to the token.
    this.key = scryptSync(token, "treefront session", 32);
  }

  checkToken(address: string, offered: string): Promise<Verdict> {
    return this.judge(address, isSame(offered.trim(), this.token));
  }

  async checkSession(address: string, session: string): Promise<Verdict> {
    const expiry = Number.parseInt(session);
    if (!(expiry > Date.now())) return "wrong";
    if (this.passed.has(session)) return "right";
    // A made-up session is a guess at the token too.
    const verdict = await this.judge(address, isSame(session, this.sign(expiry)));
    if (verdict === "right") this.remember(session);
    return verdict;
  }

  openSession(): string {
    const session = this.sign(Date.now() + SESSION_SECONDS * 1000);
    this.remember(session);
    return session;
  }

  private async judge(address: string, right: boolean): Promise<Verdict> {
    const wait = this.guesses.record(address, right);
    if (wait === undefined) return "too many guesses";
    if (wait > 0) await sleep(wait);
    return right ? "right" : "wrong";
  }

  private sign(expiry: number): string {
    return `${expiry}.${createHmac("sha256", this.key).update(String(expiry)).digest("base64url")}`;
  }

  private remember(session: string): void {
    if (this.passed.size >= MOST_REMEMBERED) this.passed.clear();
    this.passed.add(session);
  }
}

/** Takes the same time wherever the two differ. */
function isSame(one: string, other: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(one), digest(other));
}
