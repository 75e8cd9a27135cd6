import { useEffect } from "react";

/** Names the tab, and so a saved PDF, after what only the loaded page knows. */
export function usePageTitle(title: string): void {
  useEffect(() => void (document.title = `${title} · treefront`), [title]);
}
