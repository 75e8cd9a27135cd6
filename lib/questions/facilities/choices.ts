import type { Facilities } from "./instance";

/** What a design decides besides its links. */
export interface Location {
  open: number[];
  /** Each customer's facility. Without it, each goes to the cheapest open one. */
  assigned?: number[];
}

/** The open facilities, and then each customer's facility plus the number of facilities. */
export function toChoices({ sites }: Facilities, { open, assigned = [] }: Location): number[] {
  return [...open, ...assigned.map((facility) => sites.length + facility)];
}

export function fromChoices({ sites }: Facilities, choices: number[] = []): Location {
  const assigned = choices.filter((each) => each >= sites.length).map((each) => each - sites.length);
  return { open: choices.filter((each) => each < sites.length), ...(assigned.length > 0 && { assigned }) };
}
