const KEEP_FILE_MILLISECONDS = 60_000;

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MILLISECONDS);
}

/** Throws the server's words if it refuses. */
export async function fetchAnswer(address: string): Promise<Response> {
  const answer = await fetch(address).catch(() => {
    throw new Error("The server did not answer. Check that treefront is still running.");
  });
  if (answer.status === 401) throw new Error("You are signed out.");
  if (!answer.ok) throw new Error(await answer.text());
  return answer;
}

/** Saves what the server answers. Unlike a link, it tells of a refusal. */
export async function saveAnswer(address: string): Promise<void> {
  const answer = await fetchAnswer(address);
  const name = answer.headers.get("Content-Disposition")!.split("UTF-8''")[1]!;
  saveFile(await answer.blob(), decodeURIComponent(name));
}
