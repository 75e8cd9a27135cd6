import { expect, test } from "vitest";
import { Guesses } from "@/server/access/guesses";

test("wrong guesses wait longer and longer, then get no answer, at their own address only", () => {
  const guesses = new Guesses();
  const waits = Array.from({ length: 10 }, () => guesses.record("a", false, 0));
  expect(waits).toEqual([0, 0, 0, 0, 0, 0, 1000, 2000, 3000, undefined]);
  expect(guesses.record("a", true, 0)).toBeUndefined();
  expect(guesses.record("b", true, 0)).toBe(0);
  expect(guesses.record("a", true, 2000)).toBe(2000);
  expect(guesses.record("a", true, 4000)).toBe(0);
});

test("a minute of guessing flat out gets one answer a second, and right tokens cost nothing", () => {
  const guesses = new Guesses();
  let answered = 0;
  for (let now = 0; now < 60_000; now += 10) {
    if (guesses.record("guesser", false, now) !== undefined) answered++;
    expect(guesses.record("user", true, now)).toBe(0);
  }
  expect(answered).toBe(68);
});
