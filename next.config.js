/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  outputFileTracingRoot: import.meta.dirname,
  // `npm run typecheck` does this; a planner's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};
