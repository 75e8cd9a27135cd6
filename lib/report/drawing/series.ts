/** Dashes and markers that tell series apart without their colours. A marker is a path round the origin, of radius 1. */
export const SERIES_LOOKS = [
  { dash: undefined, marker: "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0Z" },
  { dash: "8 5", marker: "M-.85-.85h1.7v1.7h-1.7Z" },
  { dash: "2 4", marker: "M0-1.15 1.1.8h-2.2Z" },
  { dash: "12 4 2 4", marker: "M0-1.2 1.2 0 0 1.2-1.2 0Z" },
  { dash: "4 7", marker: "M0 1.15 1.1-.8h-2.2Z" },
  { dash: "17 6", marker: "M-.4-1.1h.8v.7h.7v.8h-.7v.7h-.8v-.7h-.7v-.8h.7Z" },
  { dash: "8 3 2 3 2 3", marker: "M1.15 0-.8 1.1v-2.2Z" },
  { dash: "2 3 2 10", marker: "M-1-1h2l-2 2h2Z" },
];
