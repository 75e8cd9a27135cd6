import { useSearchParams } from "next/navigation";

/** One query parameter as state, so that a link or a reload shows the same view. It adds nothing to the history. */
export function useUrlState(name: string): [string | undefined, (value: string | undefined) => void] {
  function set(value: string | undefined): void {
    const url = new URL(location.href);
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
    if (url.href !== location.href) history.replaceState(null, "", url);
  }
  return [useSearchParams().get(name) ?? undefined, set];
}
