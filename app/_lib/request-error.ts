import { TRPCClientError } from "@trpc/client";

/** A failed tRPC call. It has `data` only if the server answered. */
export interface RequestError {
  message: string;
  data?: { httpStatus: number } | null;
}

/** What a page has of something on the server. */
export interface Asked<Data> {
  data: Data | undefined;
  error: RequestError | null;
  refetch?: () => unknown;
}

/** Takes the place of what a page was showing. */
export function deleted(noun: string): Asked<never> & { error: RequestError } {
  return { data: undefined, error: { message: `This ${noun} has been deleted.`, data: { httpStatus: 404 } } };
}

/** Whether the server understood and said no, so that asking again would not help. */
export function isRefusal(error: RequestError): boolean {
  return error.data != null && error.data.httpStatus < 500;
}

export function explain(error: RequestError): string {
  const unanswered = error instanceof TRPCClientError && !error.data;
  return unanswered ? "The server did not answer. Check that treefront is still running." : error.message;
}
