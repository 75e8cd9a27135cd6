/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  // `serve` prints this address, and in development Next trusts only "localhost" by itself.
  allowedDevOrigins: ["127.0.0.1"],
  outputFileTracingRoot: import.meta.dirname,
  // `npm run typecheck` does this; a planner's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};
