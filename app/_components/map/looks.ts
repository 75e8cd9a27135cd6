// How each kind of thing is drawn, on the map and in its legend. Colours are the names of CSS variables.

export interface LineLook {
  colour: string;
  width: number;
  dash?: number[];
}

export interface MarkLook {
  colour: string;
  rim?: string;
  radius: number;
  square?: true;
}

/** From the bottom up. Highlights differ in width and dash, and can lie on one link together. */
export const LINE_LOOKS = {
  idleLink: { colour: "--data-idle-link", width: 1 },
  candidateLink: { colour: "--data-idle-site", width: 1 },
  certain: { colour: "--data-certain", width: 10 },
  full: { colour: "--text", width: 3 },
  treeLink: { colour: "--data-chosen", width: 3 },
  added: { colour: "--data-front", width: 5.5 },
  removed: { colour: "--text", width: 2.5, dash: [5, 7] },
  critical: { colour: "--text", width: 4, dash: [0.1, 7] },
  failed: { colour: "--data-failed", width: 7 },
  pointedLink: { colour: "--text-soft", width: 5 },
} satisfies Record<string, LineLook>;

export const MARK_LOOKS = {
  idleSite: { colour: "--data-idle-site", radius: 2.5 },
  guessed: { colour: "--caution-wash", rim: "--line-strong", radius: 6.5 },
  marked: { colour: "--bad-wash", rim: "--bad", radius: 9.5 },
  relay: { colour: "--surface", rim: "--data-chosen", radius: 3 },
  terminal: { colour: "--data-front", rim: "--surface-sunken", radius: 5.5 },
  root: { colour: "--text", rim: "--surface-sunken", radius: 7, square: true },
} satisfies Record<string, MarkLook>;

export type LineName = keyof typeof LINE_LOOKS;
export type MarkName = keyof typeof MARK_LOOKS;

/** CSS variables, where the usual colours do not fit. */
export type Colours = Partial<Record<LineName | MarkName, string>>;

/** A site that the tree passes through is ringed in the tree's colour. */
export function markLook(name: MarkName, colours: Colours): MarkLook {
  const look: MarkLook = MARK_LOOKS[name];
  const rim = name === "relay" ? (colours.treeLink ?? look.rim) : look.rim;
  return { ...look, colour: colours[name] ?? look.colour, rim };
}

/** From near the root to far from it. */
export const DELAY_COLOURS = [1, 2, 3, 4, 5].map((step) => `--delay-${step}`);
