import { InputError } from "@/lib/model/errors";
import { nearestName } from "@/lib/model/spelling";

interface Parameter {
  /** The environment variable that stands in for it. */
  variable?: string;
  /** The values that treefront can honour, if not all. */
  values?: string[];
  /** Whether the driver reads it from the address itself, just as libpq would. */
  passed?: true;
}

const TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"];

/** Each is honoured or refused, since one that was dropped could send the tables to another database, or in plain text. */
const PARAMETERS = {
  host: { passed: true },
  port: { passed: true },
  user: { passed: true },
  password: { passed: true },
  application_name: { passed: true },
  fallback_application_name: { passed: true },
  sslnegotiation: { passed: true, values: ["postgres", "direct"] },
  options: { variable: "PGOPTIONS" },
  dbname: {},
  connect_timeout: { variable: "PGCONNECT_TIMEOUT" },
  keepalives: { values: ["0", "1"] },
  keepalives_idle: {},
  sslmode: { variable: "PGSSLMODE" },
  sslrootcert: { variable: "PGSSLROOTCERT" },
  sslcert: { variable: "PGSSLCERT" },
  sslkey: { variable: "PGSSLKEY" },
  sslpassword: { variable: "PGSSLPASSWORD" },
  sslcrl: { variable: "PGSSLCRL" },
  ssl_min_protocol_version: { variable: "PGSSLMINPROTOCOLVERSION", values: TLS_VERSIONS },
  ssl_max_protocol_version: { variable: "PGSSLMAXPROTOCOLVERSION", values: TLS_VERSIONS },
  channel_binding: { variable: "PGCHANNELBINDING", values: ["disable", "prefer", "require"] },
  target_session_attrs: { variable: "PGTARGETSESSIONATTRS", values: ["any", "read-write", "primary"] },

  // These ask for what treefront does anyway.
  client_encoding: { values: ["UTF8", "UTF-8", "auto"] },
  gssencmode: { variable: "PGGSSENCMODE", values: ["disable", "prefer"] },
  load_balance_hosts: { variable: "PGLOADBALANCEHOSTS", values: ["disable"] },
  sslcertmode: { variable: "PGSSLCERTMODE", values: ["allow"] },
  sslcompression: { values: ["0"] },
  sslsni: { values: ["1"] },

  service: { variable: "PGSERVICE", values: [] },
  hostaddr: { variable: "PGHOSTADDR", values: [] },
  require_auth: { variable: "PGREQUIREAUTH", values: [] },
  requirepeer: { variable: "PGREQUIREPEER", values: [] },
  requiressl: { variable: "PGREQUIRESSL", values: ["0"] },
  sslcrldir: { variable: "PGSSLCRLDIR", values: [] },

  // The Node driver's own, and the one that Prisma's users are used to writing.
  ssl: { variable: "PGSSL" },
  uselibpqcompat: {},
  statement_timeout: { passed: true },
  lock_timeout: { passed: true },
  query_timeout: { passed: true },
  idle_in_transaction_session_timeout: { passed: true },
  schema: { values: ["public"] },

  /** Marks the embedded Postgres, for which the user's own settings are not meant. */
  embedded: {},
} satisfies Record<string, Parameter>;

type Name = keyof typeof PARAMETERS;

/** The values of an address's query and of the environment, and what is left for the driver. */
export function readParameters(
  query: string,
  env: NodeJS.ProcessEnv,
): { values: Partial<Record<Name, string>>; passed: URLSearchParams } {
  // To psql a plus sign is no space. Only `-c+name` can have been meant as one.
  const given = new URLSearchParams(query.replace(/\+?-c\+|\+/g, (plus) => (plus === "+" ? "%2B" : plus)));
  for (const name of given.keys()) if (!Object.hasOwn(PARAMETERS, name)) throw unknown(name);
  const values: Partial<Record<string, string>> = {};
  const passed = new URLSearchParams();
  for (const [name, { variable, values: allowed, passed: isPassed }] of Object.entries<Parameter>(
    PARAMETERS,
  )) {
    const text =
      given.getAll(name).at(-1) ?? (variable && !given.has("embedded") ? env[variable] : undefined);
    if (!text) continue;
    const value = allowed ? allowed.find((each) => each.toLowerCase() === text.toLowerCase()) : text;
    if (value === undefined) {
      const place = given.has(name) ? "DATABASE_URL" : variable!;
      const advice = allowed!.length > 0 ? `It may be ${allowed!.join(", ")}.` : "Leave it out.";
      throw new InputError(`${place}: treefront cannot honour ${name}=${text}. ${advice}`);
    }
    values[name] = value;
    if (isPassed) passed.set(name, value);
  }
  return { values, passed };
}

function unknown(name: string): InputError {
  // Anything but a word may be the rest of a password with a question mark in it.
  if (!/^\w+$/.test(name))
    return new InputError("DATABASE_URL has a malformed parameter. Write a ? in a password as %3F.");
  const near = nearestName(name, Object.keys(PARAMETERS));
  return new InputError(
    `DATABASE_URL: treefront cannot honour the parameter ${name}. ${near ? `Did you mean ${near}?` : "Leave it out."}`,
  );
}
