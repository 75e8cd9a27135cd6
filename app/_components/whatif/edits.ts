import { requireDecimal } from "@/app/_lib/read-number";
import { InputError } from "@/lib/model/errors";
import { quote } from "@/lib/model/wording";
import type { Edits } from "@/lib/whatif/edits";

export const NO_LINK = { from: "", to: "", price: "", monthly: "", length: "", delay: "" };
export type TypedLink = typeof NO_LINK;

/** The changes to the network, as they were typed. */
export interface TypedEdits {
  newPrices: { link: string; price: string }[];
  newLinks: TypedLink[];
  /** The link that stands in the fields. It counts like the others, whether or not it was added to them. */
  nextLink: TypedLink;
}

export function isBegun(link: TypedLink): boolean {
  return Object.values(link).some((text) => text.trim() !== "");
}

/** Throws an `InputError` that says what is missing or wrong. */
export function editsOf({ newPrices, newLinks, nextLink }: TypedEdits): Edits {
  return {
    excludeSites: [],
    prices: newPrices.map(({ link, price }) => ({
      link,
      price: requireDecimal(price, `The price of link ${quote(link)}`),
    })),
    addLinks: [...newLinks, nextLink].filter(isBegun).map(({ from, to, ...figures }) => {
      if (!from || !to) throw new InputError("Give the new link under “What if” both its ends, or clear it.");
      const given = Object.entries(figures).flatMap(([name, text]) =>
        text.trim() === "" ? [] : [[name, requireDecimal(text, `The ${name} of a new link`)] as const],
      );
      return { from, to, ...Object.fromEntries(given) };
    }),
  };
}
