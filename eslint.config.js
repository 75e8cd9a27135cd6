import { builtinModules } from "node:module";
import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import { defineConfig, globalIgnores } from "eslint/config";
import imports, { createNodeResolver } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";

/** Matches an import of any of these top-level folders, by alias or by relative path. */
const folders = (...names) => `^(@/|(\\.\\./)+)(${names.join("|")})(/|$)`;

const restrictImports = (files, ...patterns) => ({
  files,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

/** The rooms of lib. Each may import only those before it. */
const ROOMS = ["model", "front", "engine", "sweep", "questions", "options", "whatif", "report", "formats"];

const THROUGH_THE_REGISTRY = {
  regex: "^(@/lib/|(\\.\\./)+)questions/(?!trees/|loads/)[^/]+/",
  message: "Only the registry and a question's own views may look into a question's folder.",
};

const PURE = {
  regex: `^(node:|@prisma/|@trpc/|(next|react|pg|bullmq|${builtinModules.join("|")})(/|$))`,
  message: "lib is pure computation: no Next, Prisma, files or processes.",
};

const inRoom = (room) => [
  { regex: folders("app", "bench", "cli", "server", "test"), message: "lib imports only from lib." },
  ...(room === "questions" ? [] : [THROUGH_THE_REGISTRY]),
];

const IN_APP = [
  { regex: folders("bench", "cli", "test"), message: "app imports only from app and lib." },
  {
    regex: folders("server"),
    allowTypeImports: true,
    message: "app reaches the server through tRPC, and imports only its types.",
  },
];

export default defineConfig(
  globalIgnores(["dist", ".next", ".cache", ".treefront", "server/db/generated", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["{app,bench,cli,lib,server}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["app/**/*.{ts,tsx}"],
    extends: [next.configs["core-web-vitals"], reactHooks.configs.flat.recommended],
  },

  // Imports point one way: app and cli -> server -> lib.
  ...ROOMS.map((room) => restrictImports([`lib/${room}/**`], ...inRoom(room), PURE)),
  restrictImports(["lib/report/questions/*/**"], ...inRoom("questions"), PURE),
  // Loading a package on demand takes Node's own modules.
  restrictImports(["lib/formats/packages/**"], ...inRoom("formats")),
  restrictImports(
    ["server/**"],
    {
      regex: folders("app", "bench", "cli", "test"),
      message: "server imports only from server and lib.",
    },
    THROUGH_THE_REGISTRY,
  ),
  restrictImports(
    ["cli/**"],
    {
      regex: folders("app", "bench", "test"),
      message: "cli imports only from cli, server and lib.",
    },
    THROUGH_THE_REGISTRY,
  ),
  restrictImports(["app/**"], ...IN_APP, THROUGH_THE_REGISTRY),
  restrictImports(["app/_questions/*/**"], ...IN_APP),
  {
    files: ["{app,cli,lib,server}/**/*.{ts,tsx}"],
    plugins: { imports },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts", ".tsx", ".js"], alias: { "@": [import.meta.dirname] } }),
      ],
    },
    rules: {
      "imports/no-cycle": ["error", { ignoreExternal: true }],
      "imports/no-duplicates": ["error", { "prefer-inline": true }],
      "imports/order": [
        "error",
        {
          pathGroups: [{ pattern: "@/**", group: "internal" }],
          groups: ["builtin", "external", "internal", "parent", "sibling"],
          alphabetize: { order: "asc" },
        },
      ],
      "imports/no-restricted-paths": [
        "error",
        {
          zones: ROOMS.slice(0, -1).map((room, at) => ({
            target: `lib/${room}`,
            from: ROOMS.slice(at + 1).map((later) => `lib/${later}`),
          })),
        },
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "ImportDeclaration[source.value=zod][importKind=value] > ImportSpecifier[imported.name=z]",
          message: "Write `import * as z`, which leaves zod's locales out of the bundles.",
        },
      ],
    },
  },
  {
    files: ["lib/**/*.ts"],
    rules: { "imports/no-cycle": ["error", { ignoreExternal: true, includeTypes: true }] },
  },
);
