/** A filter for text that holds `search`, in any letter case. Prisma would pass `%` and `_` on as wildcards. */
export function containing(search: string): { contains: string; mode: "insensitive" } {
  return { contains: search.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
