import Link from "next/link";
import type { ReactNode } from "react";
import { explain, isRefusal, type Asked } from "@/app/_lib/request-error";
import { Empty, Loading } from "./placeholder";

interface Props<Data> {
  query: Asked<Data>;
  /** What is awaited, such as "the network". */
  what: string;
  children: (data: Data) => ReactNode;
}

/** A query's loading and failed states. Data already here stays on screen if a later fetch fails. */
export function Loaded<Data>({ query, what, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error === null) return <Loading>Loading {what}…</Loading>;
  const isGone = query.error.data?.httpStatus === 404;
  return (
    <Empty title={isGone ? `${what.replace(/^t/, "T")} is not here` : `Could not load ${what}`}>
      <p role="alert">{explain(query.error)}</p>
      {isGone && <Link href="/">Go to the start page</Link>}
      {!isRefusal(query.error) && (
        <button type="button" className="button" onClick={() => query.refetch?.()}>
          Try again
        </button>
      )}
    </Empty>
  );
}
