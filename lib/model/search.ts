/** The letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ς: "σ",
};
const MARKED = new RegExp(`[\\p{M}${Object.keys(PLAIN).join("")}]`, "gu");

/** Text as a search compares it: "Łódź" gives "lodz". */
export function searchKey(text: string): string {
  const lower = text.toLowerCase();
  if (/^[\n -~]*$/.test(lower)) return lower;
  return lower.normalize("NFKD").replace(MARKED, (letter) => PLAIN[letter] ?? "");
}

/** Tells whether a text, given by its key, holds every word of a search in any order. */
export function matcherFor(search: string): (key: string) => boolean {
  const words = searchKey(search).split(/\s+/);
  return (key) => words.every((word) => key.includes(word));
}
