/** A clock that moves by `tick` ms whenever it is read. Other ticks lead a small search down other paths. */
export function countingClock(tick: number) {
  let now = 0;
  return () => (now += tick);
}
