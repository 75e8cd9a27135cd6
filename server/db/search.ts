import { matcherFor, searchKey } from "@/lib/model/search";

/** A shorter search would be found in many ids by chance. */
const LEAST_OF_ID = 6;

/**
 * The ids of the first rows that a search finds. It is not left to Postgres, which knows no accents without an
 * extension, and in the C locale no capitals beyond Z.
 */
export function idsFound(
  rows: { id: string; name: string | null; network?: { name: string } }[],
  search: string,
  limit: number,
): string[] {
  const matches = matcherFor(search);
  return rows
    .filter(
      ({ id, name, network }) =>
        matches(searchKey(`${name ?? ""} ${network?.name ?? ""}`)) ||
        (search.length >= LEAST_OF_ID && matches(id)),
    )
    .slice(0, limit)
    .map(({ id }) => id);
}

/** The rows of a list that come after the one with the id `before`, the newest first. */
export function newestFirst(before: string | undefined): {
  orderBy: [{ createdAt: "desc" }, { id: "desc" }];
  cursor?: { id: string };
  skip?: number;
} {
  return {
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    ...(before && { cursor: { id: before }, skip: 1 }),
  };
}
