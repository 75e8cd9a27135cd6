import { ticks } from "d3-array";

const TICK_COUNT = 6;

/** An axis that spans just these values, with round ticks; whole ones if the values are whole, as hops are. */
export function axisFor(values: number[]): { domain: [number, number]; ticks: number[] } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) return { domain: [low - 1, high + 1], ticks: [low] };
  const round = ticks(low, high, TICK_COUNT);
  return {
    domain: [low, high],
    ticks: values.every(Number.isInteger) ? round.filter(Number.isInteger) : round,
  };
}
