// Also the entry point `@vc/lp/methods`, so that the command can list them without loading the
// solver. Not public API.

/** The values of `options.method`, the default first. */
export const METHODS: readonly string[] = [
  "auto",
  "hybrid",
  "volumetric",
  "analytic",
  "cutting-plane",
  "simplex",
];
