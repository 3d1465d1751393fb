// For @vc/lp, which pins this package's exact version. Not public API.
import type { Problem, Result } from "@vc/oracle";
import { type Family, solveAfresh } from "@vc/oracle/internal";
import { denseMethod } from "./centers/dense-method.js";
import { firstState } from "./centers/proximal-term.js";
import { Safeguarded } from "./centers/proximal.js";

const family: Family = {
  name: "cutting-plane",
  keys: [],
  readSettings: () => undefined,
  traits: () => ({ isDense: true, maxGroups: 1, comparesAll: true, usesStart: true }),
  create: (search) =>
    denseMethod(search, new Safeguarded(search, { ...firstState(), isPolyhedral: true })),
};

/** `minimize` by the default method in the space of the variables, so that a bundle holds no other method. */
export function minimizeDense(
  problem: Problem,
  options: Parameters<typeof solveAfresh>[3],
): Result {
  return solveAfresh(family, "minimize", problem, options);
}
