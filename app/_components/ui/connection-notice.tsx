import type { ReactNode } from "react";
import type { RequestError } from "@/app/_lib/request-error";
import { Notice } from "./notice";

/** Says that a page can no longer be kept up to date, and why. */
export function ConnectionNotice({ trouble }: { trouble: RequestError | null }): ReactNode {
  if (!trouble) return null;
  return trouble.data?.httpStatus === 401 ? (
    <Notice tone="caution" title="You are signed out">
      <a href={`/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`}>Sign in</a> to go
      on.
    </Notice>
  ) : (
    <Notice tone="caution" title="The connection to the server is lost">
      {trouble.data && `${trouble.message} `}This page catches up by itself when the server is back.
    </Notice>
  );
}
