import { pino } from "pino";

const HIDDEN = "[hidden]";
const URL_PASSWORD = /(postgres(?:ql)?:\/\/[^\s:/]*:)\S*@/g;

/** One JSON object a line on standard error, which leaves standard output to lines meant for people. */
export const log = pino(
  {
    level: chosenLevel(),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // A driver's error may carry its whole connection, password and all, so only these fields are kept.
    serializers: {
      err: (error: NodeJS.ErrnoException) =>
        error instanceof Error
          ? { type: error.name, message: error.message, code: error.code, stack: error.stack }
          : { message: String(error) },
    },
    hooks: { streamWrite: (line) => `${JSON.stringify(JSON.parse(line), hideSecrets)}\n` },
  },
  process.stderr,
);

function chosenLevel(): string {
  const wanted = process.env.TREEFRONT_LOG?.toLowerCase() ?? "";
  if (wanted === "silent" || Object.hasOwn(pino.levels.values, wanted)) return wanted;
  // On a terminal, a line for each request would soon scroll the dashboard's address away.
  return process.stderr.isTTY ? "warn" : "info";
}

function hideSecrets(_key: string, value: unknown): unknown {
  if (typeof value !== "string") return value;
  const token = process.env.TREEFRONT_TOKEN?.trim();
  return (token ? value.replaceAll(token, HIDDEN) : value).replace(URL_PASSWORD, `$1${HIDDEN}@`);
}
