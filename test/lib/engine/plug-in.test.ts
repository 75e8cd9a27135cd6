import { expect, test } from "vitest";
import { CLOSED, takeTurns } from "@/lib/engine/search/plug-in";

function started() {
  const log = [];
  const plugIn = (name, lastStage) => ({
    *turn(stage) {
      log.push(name + stage);
      yield;
      return stage === lastStage ? CLOSED : undefined;
    },
    close: () => log.push(`${name} closed`),
  });
  return { log, steps: takeTurns([plugIn("a", 1), plugIn("b", 2)], [0, 1, 2].values()) };
}

test("plug-ins take turns, stage by stage, until one ends the work", () => {
  const { log, steps } = started();
  Array.from(steps);
  expect(log).toEqual(["a0", "b0", "a1", "a closed", "b closed"]);
});

test("a search that is abandoned closes its plug-ins", () => {
  const { log, steps } = started();
  steps.next();
  steps.return();
  expect(log).toEqual(["a0", "a closed", "b closed"]);
});
