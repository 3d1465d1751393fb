import { FEWEST_GROUPS, type Family } from "@vc/oracle/internal";
import { denseMethod } from "./centers/dense-method.js";
import type { DensePolytope } from "./centers/dense-polytope.js";
import { determinant } from "./centers/determinant.js";
import type { Variant } from "./centers/variant.js";
import { volumetric } from "./centers/volumetric.js";
import { weightedAnalytic } from "./centers/weighted-analytic.js";
import { CUT_CAP, DROP_BELOW } from "./constants.js";
import { DefaultMethod } from "./default-method.js";
import { OPTION_KEYS, readSettings, type CuttingPlaneOptions, type Settings } from "./options.js";
import { PaperMethod, type StoredPaper } from "./paper/paper-method.js";
import { load } from "./stored.js";

const variants = {
  volumetric: () => volumetric(DROP_BELOW),
  "keep-all": () => volumetric(0),
  "weighted-analytic": weightedAnalytic,
  determinant,
} satisfies Record<string, () => Variant<DensePolytope>>;

/** As many as memory allows, unless the user has asked for few cuts. */
function defaultGroups(maxCuts = Infinity): number {
  return Math.max(FEWEST_GROUPS, Math.floor(maxCuts / CUT_CAP.perGroup));
}

export const family: Family<CuttingPlaneOptions, Settings> = {
  name: "cutting-plane",
  keys: OPTION_KEYS,
  readSettings,
  traits: ({ method, groups, maxCuts }) => ({
    isDense: method !== "proximal",
    maxGroups: method === "paper" ? 1 : (groups ?? defaultGroups(maxCuts)),
    comparesAll: true,
    usesStart: method !== "paper",
  }),
  create(search, settings, saved) {
    if (settings.method === "paper") {
      return new PaperMethod(search, settings, saved as StoredPaper | undefined);
    }
    if (settings.method === "proximal") {
      return new DefaultMethod(search, settings.maxCuts, load(saved, search));
    }
    return denseMethod(search, variants[settings.method](), load(saved, search));
  },
};
